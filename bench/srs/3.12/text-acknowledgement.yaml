version: 1
case: 3.12.3.acknowledgement-ends-the-text
title: The acknowledgement ends a text before its time, and no brake follows
requirements: [3.12.3.1.10, 3.12.3.4.3.2, 3.12.3.4.3.2.a, 3.12.3.4.7.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 5, Q_TEXTCONFIRM: 3, Q_CONFTEXTDISPLAY: 0, text: Call the signaller}}
  - expect: {dmi: {text: Call the signaller, ack: plain text}}
  - driver: {acknowledge: true}
  - {expect: {dmi: {no_text: Call the signaller, ack: none}}, within: 1s}
  - {always: {tiu: {emergency_brake: false}}, for: 6s}
  - {never: {rtm: {to: A, message: 158}}, since: 1, for: 1s}
---
version: 1
case: 3.12.3.acknowledgement-and-end-condition
title: An acknowledged text stays for its time if the trackside says so
requirements: [3.12.3.4.3.2, 3.12.3.4.3.2.b, 3.12.3.4.7.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 76, T_TEXTDISPLAY: 6, Q_TEXTCONFIRM: 2, Q_CONFTEXTDISPLAY: 1, Q_TEXT: 1}}
  - expect: {dmi: {text: Acknowledgement, ack: fixed text}}
  - driver: {acknowledge: true}
  - expect: {dmi: {text: Acknowledgement, ack: none}}
  - {expect: {jru: {NID_MESSAGE_JRU: 17, Q_TEXT: 1}}, since: 1, after: 5.8s - $radio_delay, within: 7s + $radio_delay}
  - expect: {dmi: {no_text: Acknowledgement}}
  - {always: {tiu: {service_brake: false}}, since: 1, for: 2s}
---
version: 1
case: 3.12.3.not-acknowledged-in-time
title: A text that is not acknowledged outlives its end, with the brake that it asks for
requirements: [3.12.3.4.7, 3.12.3.4.7.1]
extends: profiles-standing
applies: {levels: L2, modes: FS}
variants:
  - {name: no-brake, values: {confirm: 1, ending: 0}}
  - {name: service-brake, values: {confirm: 2, ending: 0}}
  - {name: emergency-brake, values: {confirm: 3, ending: 1}}
steps:
  - rbc:
      message: 24
      packets:
        - {packet: 72, T_TEXTDISPLAY: 3, Q_TEXTCONFIRM: $confirm, Q_CONFTEXTDISPLAY: $ending, text: Call the signaller}
  - expect: {dmi: {text: Call the signaller}}
  - do:
      - {always: {tiu: {service_brake: false, emergency_brake: false}}, when: {variants: no-brake}, for: 5s}
      - {expect: {tiu: {service_brake: true, emergency_brake: false}}, when: {variants: service-brake}, after: 2.8s, within: 3.5s}
      - {expect: {tiu: {emergency_brake: true}}, when: {variants: emergency-brake}, after: 2.8s, within: 3.5s}
  - {always: {dmi: {text: Call the signaller, ack: plain text}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {dmi: {no_text: Call the signaller}, tiu: {service_brake: false, emergency_brake: false}}
---
version: 1
case: 3.12.3.acknowledgement-is-reported
title: The RBC is told of the acknowledgement, and until then the identifier is not taken again
requirements: [3.12.3.1.11, 3.12.3.5.2, 3.12.3.5.3]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 77, text: First}}
  - expect: {dmi: {text: First, ack: plain text}}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 77, text: Second}}
  - rbc: {message: 24, packets: {packet: 76, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 78, Q_TEXT: 1}}
  - {never: {rtm: {to: A, message: 158}}, for: 2s}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 158, NID_TEXTMESSAGE: 77}}
  - expect: {dmi: {ack: fixed text}}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: A, message: 158, NID_TEXTMESSAGE: 78}}
  - {always: {dmi: {no_text: Second, ack: none}}, for: 3s}
  - rbc: {message: 24, packets: {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 77, text: Third}}
  - expect: {dmi: {text: Third, ack: plain text}}
---
version: 1
case: 3.12.3.report-goes-to-the-named-rbc
title: The report goes to the RBC that the text names, and to no other
requirements: [3.12.3.5.2]
extends: profiles-standing
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 131, D_RBCTR: 3000}}
  - expect: {session: B}
  - rbc:
      message: 24
      packets:
        - {packet: 72, Q_TEXTCONFIRM: 1, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 9, NID_C: $B.NID_C, NID_RBC: $B.NID_RBC, text: For the neighbour}
  - expect: {dmi: {ack: plain text}}
  - driver: {acknowledge: true}
  - expect: {rtm: {to: B, message: 158, NID_TEXTMESSAGE: 9}}
  - {never: {rtm: {to: A, message: 158}}, since: 5, for: 2s}
---
version: 1
case: 3.12.3.two-overdue-texts
title: Two overdue texts each hold the brake that they asked for
requirements: [3.12.3.4.7, 3.14.1.7.5]
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 1, Q_TEXTCONFIRM: 2, text: First}}
  - rbc: {message: 24, packets: {packet: 72, T_TEXTDISPLAY: 4, Q_TEXTCONFIRM: 3, text: Second}}
  - expect: {tiu: {service_brake: true, emergency_brake: false}}
  - {expect: {tiu: {emergency_brake: true}}, within: 4s}
  - {always: {tiu: {service_brake: true, emergency_brake: true}}, for: 1s}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false, emergency_brake: true}}
  - driver: {acknowledge: true}
  - expect: {tiu: {service_brake: false, emergency_brake: false}}
