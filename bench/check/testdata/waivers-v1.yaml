version: 1
waivers:
  - rule: Subset-040 4.1.1.2
    group: 84/22
    reason: A bridge joint lies between the balises.
  - rule: Subset-026 3.16.2.3.1
    group: 84/14
    contains: links group 84/15
    reason: The survey of group 15 is being repeated.
  - rule: Subset-026 3.16.2.4.7
    group: 84/6
    reason: This one has been mended.
