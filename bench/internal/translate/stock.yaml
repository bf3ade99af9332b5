# The stock phrases of Subset-076-5-2. The first pattern that fits wins, and a user's come before these.
# Case, the kind of quotation marks, a leading article and the full stop do not matter. "NOT", "is not" and "is removed" are taken off first.
version: 1
patterns:
  # Constraints
  - {match: 'on-?board equipment (?:is able to|can) (?:manage|handle) two (?:radio )?communication sessions.*', in: constraint, vehicle: {mobiles: 2}}
  - {match: 'on-?board equipment (?:is able to|can) (?:manage|handle) only one (?:radio )?communication session.*', in: constraint, vehicle: {mobiles: 1}}
  - {match: 'train data entry configuration is (?:set to )?flexible.*', in: constraint, vehicle: {entry: flexible}}
  - {match: 'train is in \w+ mode and is (?:running|moving)(?: ?<any>)?', in: constraint, means: train is moving <any>}
  - match: '(?:train is running and a )?safety critical fault in a sleeping engine (?:occurs|has occurred)'
    in: constraint
    when: {modes: SL}
    do: {onboard: fail}
  - {match: 'safety critical fault (?:occurs|has occurred)', in: constraint, do: {onboard: fail}}

  # Juridical records
  - match: '(?:juridical |JRU )?(?:record |message )??(?P<any>[\w'' ,/"-]*?) ?(?:\( ?<any2>\) ?)?(?:is |are )?recorded(?: (?:on|in|by) the JRU)?'
    way: O
    reader: record

  # Radio
  - match:
      - 'SA-DATA\W*Indication <any> (?:is )?received(?: from the [\w ]*RBC)?'
      - '(?:euro)?radio message <any> is received(?: from (?:the )?[\w ]*RBC)?'
      - 'message <any> is received from (?:the )?[\w ]*RBC'
      - 'RBC (?:sends|transmits) <any>'
      - 'on-?board(?: equipment)? receives (?:the |a )?(?:euro)?radio message <any>'
    reader: message in
  - match:
      - 'SA-DATA\W*Request <any> (?:is )?(?:transmitted|sent)(?: to the [\w ]*RBC)?'
      - '(?:(?:euro)?radio )?message <any> is (?:transmitted|sent)(?: to (?:the )?[\w ]*RBC)?'
      - 'on-?board(?: equipment)? (?:sends|transmits) <any>'
    reader: message out
  - {match: 'SA-CONNECT\W*Request (?:is )?(?:transmitted|sent)', reader: connection, with: called}
  - {match: 'SA-CONNECT\W*Confirm(?:ation)? (?:is )?received', reader: connection, with: connected}
  - {match: 'SA-DISCONNECT\W*Request (?:is )?(?:transmitted|sent)', reader: connection, with: released}
  - {match: 'SA-DISCONNECT\W*Confirm(?:ation)? (?:is )?received', reader: connection, with: closed}
  - {match: ['SA-DISCONNECT\W*Indication (?:is )?received', 'safe (?:radio )?connection is lost'], in: step, reader: connection, with: drop}
  - match: '(?:radio )?(?:communication )?session (?:is )?(?:not established|terminated|closed)|safe (?:radio )?connection (?:is )?(?:not set[ -]?up|released|not established)'
    reader: session
    with: "no"
  - {match: '(?:radio )?(?:communication )?session (?:is )?established|safe (?:radio )?connection (?:is )?(?:set[ -]?up|established)', reader: session, with: "yes"}

  # Balises
  - match:
      - '(?:(?:euro)?balise(?: group)?|BG)(?: message| telegram)?s?(?: <any>)?? (?:is|are) (?:received|read|passed)'
      - 'telegram(?: <any>)?? is (?:received|read)(?: from (?:a|the) balise(?: group)?)?'
      - '(?:train passes|on-?board(?: equipment)? (?:receives|reads)) (?:over )?(?:a|the) balise group(?: message)?(?: <any>)?'
    reader: telegram

  # Movement and time
  - match:
      - 'train (?:is at (?:a )?standstill|(?:comes to|reaches) (?:a )?(?:standstill|stop)|stops|is stopped|stands(?: still)?|is standing)(?: ?<any>)?'
      - 'driver stops the train'
      - '(?P<any>V_TRAIN ?= ?0)'
    reader: standstill
  - match: '(?P<any2>(?:train|(?:train''s )?(?:max|min|estimated)[\w. ]* (?:front|rear) end(?: of the train)?) (?:reaches|passes|crosses|overpasses) .+)'
    in: step
    reader: move
  - match:
      - 'train (?:is (?:still )?(?:moving|running|rolling|driven)|moves|runs|rolls|starts (?:moving|to move)|accelerates|decelerates|slows down)(?: ?<any>)?'
      - '(?P<any>V_TRAIN ?(?:=|>|!=) ?\d.*)'
    in: [step, start, end, constraint]
    reader: move
  - match:
      - '(?:wait|waiting|tester waits)(?: for)? <number> ?(?:s|sec|seconds?)'
      - '<number> ?(?:s|sec|seconds?) (?:elapses?|pass(?:es)?|ha(?:s|ve) (?:elapsed|passed))'
      - '(?:time|timer|[\w]+ timer?|T_\w+) (?:elapses|passes|expires|has elapsed|is elapsed) \((?:TIME|T) ?= ?<number> ?s?\)'
      - 'TIME ?= ?<number> ?s?'
    in: step
    do: {wait: <number>s}

  # The on-board itself
  - {match: 'safety critical (?:fault|failure) (?:occurs|is (?:injected|provoked|detected))', in: step, do: {onboard: fail}}
  - match: '(?:(?:ERTMS/ETCS )?on-?board(?: equipment)?|power) is (?:powered|switched|turned) (?:on|up)|power[ -](?:on|up)|(?:ERTMS/ETCS )?on-?board(?: equipment)? is powered'
    in: step
    do: {onboard: power-on}
  - {match: '(?:(?:ERTMS/ETCS )?on-?board(?: equipment)?|power) is (?:powered|switched|turned) (?:off|down)|power[ -](?:off|down)', in: step, do: {onboard: power-off}}
  - {match: 'driver (?:isolates the (?:ERTMS/ETCS )?on-?board(?: equipment)?|selects "?isolation"?)|isolation switch is operated', in: step, do: {onboard: isolate}}

  # Inputs of the train interface (Subset-034)
  - {match: '(?:cab|desk)s?(?: [AB])? (?:is |are )?(?:not active|inactive|closed|deactivated)|driver closes (?:the )?(?:cab|desk)(?: [AB])?', do: {tiu: {cab: none}}}
  - {match: '(?:cab|desk) B (?:is )?(?:active|open(?:ed)?|activated)|driver opens (?:the )?(?:cab|desk) B', do: {tiu: {cab: B}}}
  - {match: '(?:cab|desk)(?: A)? (?:is )?(?:active|open(?:ed)?|activated)|driver opens (?:the |a )?(?:cab|desk)(?: A)?', do: {tiu: {cab: A}}}
  - {match: 'sleeping (?:is )?not requested|(?:remote control|sleeping)(?: signal| input)? is (?:lost|not detected|disabled)', do: {tiu: {sleeping: false}}}
  - {match: 'sleeping (?:is )?requested|(?:remote control|sleeping)(?: signal| input)? is (?:detected|received|enabled)', do: {tiu: {sleeping: true}}}
  - {match: 'passive shunting (?:is )?not permitted', do: {tiu: {passive_shunting: false}}}
  - {match: 'passive shunting (?:is )?permitted', do: {tiu: {passive_shunting: true}}}
  - {match: 'non[ -]?leading (?:is )?not permitted', do: {tiu: {non_leading: false}}}
  - {match: 'non[ -]?leading (?:is )?permitted', do: {tiu: {non_leading: true}}}
  - match: '(?:driver (?:sets|puts|moves) the )?direction controller(?: position)?(?: is)?(?: set| put| moved)?(?: in| to| into| on|:| =)? "?(?:reverse|backwards?)"?(?: position)?|backward'
    do: {tiu: {direction: backward}}
  - match: '(?:driver (?:sets|puts|moves) the )?direction controller(?: position)?(?: is)?(?: set| put| moved)?(?: in| to| into| on|:| =)? "?(?P<any>forward|neutral)"?(?: position)?'
    do: {tiu: {direction: <any>}}
  - {match: '(?P<any>forward|neutral)', way: I, do: {tiu: {direction: <any>}}}
  - {match: 'train integrity (?:is )?(?:lost|not confirmed)', do: {tiu: {integrity: false}}}
  - {match: 'train integrity (?:is )?confirmed', way: I, do: {tiu: {integrity: true}}}
  - {match: '(?:type of )?train data entry(?: type)?(?: is|:| =)? "?fixed"?', way: I, do: {tiu: {signals: {entry_type: 1}}}}
  - {match: '(?:type of )?train data entry(?: type)?(?: is|:| =)? "?flexible"?', way: I, do: {tiu: {signals: {entry_type: 2}}}}
  - {match: '(?:type of )?train data entry(?: type)?(?: is|:| =)? "?switchable"?', way: I, do: {tiu: {signals: {entry_type: 3}}}}
  - {match: 'brake pressure(?: is|:| =)? <number> ?bar', way: I, do: {tiu: {signals: {brake_pressure: <number>}}}}
  - {match: '<input>(?: input| signal)?(?: is| are|:| =)? "?(?:off|not active|inactive|not available|not detected)"?', way: I, do: {tiu: {signals: {<input>: "off"}}}}
  - {match: '<input>(?: input| signal)?(?: is| are|:| =)? "?(?:on|active|available|detected)"?', way: I, do: {tiu: {signals: {<input>: "on"}}}}

  # Outputs of the train interface (Subset-034)
  - {match: '(?:emergency brakes?|EB)(?: command)? (?:is |are )?(?:commanded|applied|triggered)', expect: {tiu: {emergency_brake: true}}}
  - {match: '(?:emergency brakes?|EB)(?: command)? (?:is |are )?(?:released|revoked)', expect: {tiu: {emergency_brake: false}}}
  - {match: '(?:service brakes?|SB)(?: command)? (?:is |are )?(?:commanded|applied|triggered)', expect: {tiu: {service_brake: true}}}
  - {match: '(?:service brakes?|SB)(?: command)? (?:is |are )?(?:released|revoked)', expect: {tiu: {service_brake: false}}}
  - match: '(?:brakes?|service (?:brake )?or emergency brake)(?: command)? (?:is |are )?(?:commanded|applied)'
    expect: {one_of: [{tiu: {service_brake: true}}, {tiu: {emergency_brake: true}}]}
  - {match: 'brakes?(?: command)? (?:is |are )?(?:released|revoked)', expect: [{tiu: {service_brake: false}}, {tiu: {emergency_brake: false}}]}
  - {match: 'do not cut off traction|traction cut[ -]?off(?: command)? (?:is )?(?:released|revoked)', expect: {tiu: {traction_cut_off: false}}}
  - {match: 'cut off traction|traction (?:is )?cut[ -]?off(?:(?: command)? (?:is )?commanded)?', expect: {tiu: {traction_cut_off: true}}}
  - {match: '(?:ETCS|on-?board(?: equipment)?) (?:is )?isolated', expect: {tiu: {isolated: true}}}
  - {match: 'lower (?:the )?pantograph(?: is commanded)?|pantograph(?: is|:)? (?:lower|lowered|commanded down)', expect: {tiu: {lower_pantograph: true}}}
  - {match: 'raise (?:the )?pantograph(?: is commanded)?|pantograph(?: is|:)? (?:raise|raised|commanded up)', expect: {tiu: {lower_pantograph: false}}}
  - {match: 'open (?:the )?main (?:power )?switch(?: is commanded)?|main (?:power )?switch(?: is|:)? open(?:ed)?', expect: {tiu: {open_main_switch: true}}}
  - {match: 'close (?:the )?main (?:power )?switch(?: is commanded)?|main (?:power )?switch(?: is|:)? closed?', expect: {tiu: {open_main_switch: false}}}
  - {match: 'close (?:the )?air (?:conditioning )?intake(?: is commanded)?|air (?:tightness|(?:conditioning )?intake)(?: is|:)? closed?', expect: {tiu: {close_air_intake: true}}}
  - {match: 'open (?:the )?air (?:conditioning )?intake(?: is commanded)?|air (?:tightness|(?:conditioning )?intake)(?: is|:)? open(?:ed)?', expect: {tiu: {close_air_intake: false}}}
  - {match: 'regenerative brake (?:is )?inhibited', expect: {tiu: {signals: {inhibit_regenerative_brake: "on"}}}}
  - {match: 'magnetic shoe brake (?:is )?inhibited', expect: {tiu: {signals: {inhibit_magnetic_shoe_brake: "on"}}}}
  - {match: 'eddy current brakes? for service brak(?:e|ing) (?:is )?inhibited', expect: {tiu: {signals: {inhibit_eddy_current_service: "on"}}}}
  - {match: 'eddy current brakes? for emergency brak(?:e|ing) (?:is )?inhibited', expect: {tiu: {signals: {inhibit_eddy_current_emergency: "on"}}}}
  - {match: '<output>(?: output| signal)?(?: is|:| =)? "?(?:off|not active|inactive)"?', way: O, expect: {tiu: {signals: {<output>: "off"}}}}
  - {match: '<output>(?: output| signal)?(?: is|:| =)? "?(?:on|active|commanded)"?', way: O, expect: {tiu: {signals: {<output>: "on"}}}}

  # The driver
  - match: 'driver (?:acknowledges|confirms) (?:the )?"?(?:(?:train )?trip|TR)"?(?: mode)?'
    do: [{move: {speed: 0km/h}}, {expect: {dmi: {ack: TR}}}, {driver: {acknowledge: true}}]
  - {match: 'driver (?:acknowledges|confirms) (?:the |that the )?"?track ahead (?:is )?free"?(?: request)?', means: driver presses "Track ahead free"}
  - match: 'driver (?:presses|selects) (?:the )?"?track ahead free"?(?: button)?'
    do: [{expect: {dmi: {symbol: DR02}}}, {driver: {press: Track ahead free}}]
  - {match: 'driver (?:acknowledges|confirms) <ack>', do: [{expect: {dmi: {ack: <ack>}}, within: 5min}, {driver: {acknowledge: true}}]}
  - match: 'driver (?:acknowledges(?: it| the (?:(?:fixed |plain )?text(?: message)?(?: "[^"]*")?|message|request|mode(?: change| transition)?))?|presses (?:the )?"?ack(?:nowledge(?:ment)?)?"?(?: button)?)'
    do: {driver: {acknowledge: true}}
  - {match: '(?:ack|acknowledgement) (?:of )?<any>', way: I, means: driver acknowledges <any>} # as Subset-027 names the actions
  - {match: '<any> (?:is )?selected(?: by the driver)?', way: I, means: driver selects <any>}
  - {match: '<any> (?:is )?acknowledged(?: by the driver)?', way: I, means: driver acknowledges <any>}
  - {match: '<any> is pressed(?: by the driver)?', way: I, means: driver presses <any>}
  - {match: 'driver confirms (?:the )?"?train integrity"?', do: {driver: {select: Train integrity}}}
  - match: 'driver (?:requests to (?:show|hide|display)|toggles(?: on| off)?) (?:the )?(?:supervision limits|speed (?:and|/) ?distance(?: monitoring)? information)'
    do: {driver: {press: Toggle speeds}}
  - {match: 'driver requests (?:to (?:show|hide|display) )?(?:the )?geographical position', do: {driver: {press: Toggle position}}}
  - {match: 'driver requests to (?:show|hide|display) (?:the )?tunnel stopping area(?: information)?', do: {driver: {press: Toggle tunnel}}}
  - {match: 'driver (?:selects|enters|chooses) (?:the )?"?(?:level |L)(?P<number>[0-3])"?', means: 'driver enters "Level" with value "Level <number>"'}
  - {match: 'driver selects (?:the )?"?(?P<any>(?:non )?slippery rail)"?', means: 'driver enters "Adhesion" with value "<any>"'}
  - {match: 'driver (?:presses|selects|requests|chooses|pushes|activates) <button>(?: (?:in|from|on) the "?\w+"? (?:window|menu))?', do: {driver: {select: <button>}}}
  - {match: 'driver opens <button>', do: {driver: {select: <button>}}}
  - {match: 'driver closes (?:the )?(?:"?[\w /]+"? )?window', do: {driver: {press: Close}}}
  - match:
      - 'driver (?:enters|modifies|changes|enters/modifies|sets) <label>(?: (?:with (?:the )?value|to|as|=) <any>)? and (?:re)?validates (?:it|them|<window>)'
      - 'driver (?:enters|modifies|enters/modifies) and (?:re)?validates <label>'
      - 'driver (?:(?:enters|modifies|enters/modifies) and )?(?:(?:re-?)?validates|confirms) <window>'
    reader: enter
    with: validate
  - {match: 'driver (?:enters|modifies|changes|enters/modifies|sets) <label>(?: (?:with (?:the )?value|to|as|=) <any>)?', reader: enter}
  - {match: 'driver (?:enters|modifies|changes|enters/modifies|sets) <label> (?:\( ?<any>\))', reader: enter}
  - {match: 'driver (?:enters|modifies|changes|enters/modifies|sets) <label> (?P<any>"[^"]+"|\d+)', reader: enter}
  - match: 'driver is (?:allowed|able) (?:either )?to (?:validate|enter|modify)(?: or (?:to )?(?:validate|enter|modify))? the train data'
    do: {driver: {select: Train data}}
    expect: {dmi: {window: Train data, enabled: [Complete, Enter]}}

  # The display
  - {match: 'mode (?:is )?not displayed|no mode is displayed|(?:DMI|display) is (?:dark|off|blank)|nothing is displayed', expect: {dmi: {dark: true}}}
  - {match: '(?:system status (?:message|text)s?|(?:fixed |plain )?text(?: messages?)?|message) <known> (?:is|are) (?:still )?(?:displayed|shown)(?: on the DMI| to the driver)?', expect: {dmi: {text: <known>}}}
  - {match: '(?:plain )?text(?: messages?)? <text> (?:is|are) (?:still )?(?:displayed|shown)(?: on the DMI| to the driver)?', expect: {dmi: {text: <text>}}}
  - {match: '"?fixed text(?: message)?"? is (?:still )?(?:displayed|shown)(?: on the DMI| to the driver)?', reader: text, with: fixed}
  - {match: '"?plain text(?: message)?"? is (?:still )?(?:displayed|shown)(?: on the DMI| to the driver)?', reader: text, with: plain}
  - {match: '"?text(?: message)?"? is (?:still )?(?:displayed|shown)(?: on the DMI| to the driver)?', reader: text, with: either}
  - {match: '(?:(?P<window>.+) window|window <window2>) is (?:still )?(?:displayed|shown|open(?:ed)?|presented)(?: on the DMI| to the driver)?', expect: {dmi: {window: <window><window2>}}}
  - {match: '<symbol> (?:is|are|remains) (?:still )?(?:displayed|shown|indicated)(?: on the DMI| to the driver)?', expect: {dmi: {symbol: <symbol>}}}
  - {match: '<known>(?: (?:system status |text )?message)? (?:is|are) (?:still )?(?:displayed|shown)(?: on the DMI| to the driver)?', expect: {dmi: {text: <known>}}}
  - match: '(?:fixed |plain )?text(?: message)? <known> is displayed (?:with|and requests) (?:an? )?(?:request for )?acknowledge?ment(?: request)?'
    expect: [{dmi: {text: <known>}}, &textAck {one_of: [{dmi: {ack: plain text}}, {dmi: {ack: fixed text}}]}]
  - match: '"?(?:fixed |plain )?text(?: message)?"? is displayed (?:with|and requests) (?:an? )?(?:request for )?acknowledge?ment(?: request)?'
    reader: text
    with: either
    expect: *textAck
  - {match: '<any> is displayed with (?:an? )?(?:request for )?acknowledge?ment(?: request)?', means: <any> acknowledgement is displayed}
  - {match: '<any> replaces <any2>(?: \(symbol .*\))?', reader: replace}
  - {match: '<any2> is replaced by <any>', reader: replace}
  - match:
      - 'driver is (?:requested|asked) to (?:acknowledge|confirm) <ack>'
      - '(?:request for )?acknowledge?ment(?: request)? (?:of|for) <ack> is (?:requested|displayed|required)'
      - '<ack> acknowledge?ment(?: request)? is (?:requested|displayed|required)'
    expect: {dmi: {ack: <ack>}}
  - match: '(?:driver is (?:requested|asked) to acknowledge|acknowledge?ment(?: request)? is (?:requested|required)(?: for|of)?)(?: the text(?: message)?)'
    expect: *textAck
  - {match: '<button> (?:is )?(?:disabled|not enabled|not available|not selectable)', reader: button, with: disabled}
  - {match: '<button> (?:is )?(?:enabled|available|selectable)', reader: button, with: enabled}
  - {match: 'echo text <text>(?: in (?P<any>red|yellow|white|grey))? is displayed', reader: echo}
  - match:
      - 'speed and distance monitoring information is displayed'
      - 'permitted speed(?: of| =)? \(?(?:V_PERM ?= ?)?<number> ?(?:km/h)?\)? is (?:displayed|shown)'
      - '(?:displayed )?permitted speed (?:is|=) <number> ?km/h'
      - 'speed and distance monitoring information \((?:V_PERM|permitted speed) ?= ?<number> ?(?:km/h)?\) is displayed'
      - 'permitted speed is displayed'
    reader: speeds
  - {match: 'sound "?S ?info"? is (?:played|generated)', in: step, expect: {jru: {NID_MESSAGE_JRU: 22, bit: 1}}}
  - {match: 'sound "?S1"? is (?:played|generated)', in: step, expect: {jru: {NID_MESSAGE_JRU: 22, bit: 2}}}
  - {match: 'sound "?S2"? is (?:played|generated)', in: step, expect: {jru: {NID_MESSAGE_JRU: 22, bit: 3}}}
  - match: 'it is displayed if .* automatically \(symbol \w+\) or manually .*\(symbol \w+\)|indication to the driver is the same'
    remark: This explains the clause beside it.

  # Modes and levels
  - {match: '(?:on-?board(?: equipment)?|train|mode) (?:switches|changes|goes) to (?:the )?(?:mode )?<mode>', in: step, expect: {mode: <mode>}}
  - {match: '(?:on-?board(?: equipment)?|train|level) (?:switches|changes|goes) to <level>', in: step, expect: {level: <level>}}
  - {match: '(?:(?:on-?board(?: equipment)?|train) (?:is|stays|remains) in|mode (?:is|remains|stays)) (?:the )?(?:mode )?<mode>', expect: {mode: <mode>}}
  - {match: '(?:(?:on-?board(?: equipment)?|train) (?:is|stays|remains) in|level (?:is|remains|stays)) <level>', expect: {level: <level>}}
  - {match: 'train is tripped', expect: {mode: TR}}

  # Internal states at the start. "with values" follows a state whose description gives variables.
  - {match: '(?:driver ID|train running number|radio network ID|national values|(?:list of )?levels?) (?:valid|stored|default)', in: start, remark: A start of mission leaves these valid.}
  - {match: 'train data (?:valid|stored|validated)', in: start, unless: {modes: [SH, PS, NP]}, remark: A start of mission leaves them valid.}
  - {match: 'train data (?:invalid|not valid)', in: start, when: {modes: [SH, PS]}, remark: Entering SH makes them invalid (4.10).}
  - {match: '(?:train position|position|LRBG) (?:valid|stored|known)', in: start, unless: {modes: [SB, NP]}, remark: The train has passed a linked group.}
  - {match: '(?:train position|position|LRBG) (?:unknown|not stored)', in: start, when: {modes: [SB, NP]}, remark: The train has passed no group.}
  - match: '(?:MA|movement authority|gradient profile|(?:international )?(?:SSP|static speed profile)|track description) (?:valid|stored)'
    in: start
    when: {modes: [FS, OS, LS]}
    remark: The authority that leads to the mode has them.
  - {match: 'mode profile (?:valid|stored)', in: start, when: {modes: [OS, LS]}, remark: The authority that leads to the mode has one.}
  - {match: 'reversing (?:area|supervision)(?: information)? (?:valid|stored)', in: start, when: {modes: RV}, remark: The way to RV gives it.}
  - {match: '(?:unconditional )?emergency stops? (?:stored|accepted)', in: start, when: {levels: [L2, L3], modes: [TR, PT]}, remark: Message 16 leads to TR.}
  - {match: '(?:MA|movement authority|gradient profile|(?:international )?(?:SSP|static speed profile)|track description) (?:not stored|deleted|none)', in: start,
     unless: {modes: [FS, OS, LS]}, remark: The other modes have none (4.10).}
  - match: '(?:TSRs?|temporary speed restrictions?|linking|track conditions?|(?:fixed |plain )?text|level transition|RBC/RBC transition|virtual balise covers?|(?:(?:un)?conditional )?emergency stops?|override)[\w /()]*? (?:not stored|deleted|none|not active|inactive)'
    in: start
    remark: The way to the start gives none.
  - match: 'RBC (?:ID ?/ ?phone number|contact information) (?:valid|stored)'
    in: start
    unless: {modes: [SB, NP]}
    midway:
      - when: {levels: [L0, LNTC, L1]} # a session that is opened and ended leaves them valid
        do:
          - balise: {packets: {packet: 42, Q_RBC: 1}}
          - expect: {session: A}
          - balise: {packets: {packet: 42, Q_RBC: 0}}
          - expect: {no_session: A}
  - match: 'virtual balise covers? (?:valid|stored)'
    in: start
    unless: {modes: [SB, NP]}
    midway: {balise: {packets: {packet: 6, Q_VBCO: 1, NID_VBCMK: 21, T_VBC: 3}}}
  - match: 'position report parameters (?:valid|stored)'
    in: start
    unless: {modes: [SB, NP]}
    midway:
      - let: {report_place: round($front) + 1200m}
      - rbc: {message: 24, packets: {packet: 58, M_LOC: 2, D_LOC: $report_place - $lrbg, Q_LGTLOC: 1}}
  - {match: 'national values (?:valid|stored) with values', in: start, reader: store, with: 3}
  - {match: 'linking(?: information)? (?:valid|stored)(?: with values)?', in: start, reader: store, with: 5}
  - {match: 'virtual balise covers? (?:valid|stored) with values', in: start, reader: store, with: 6}
  - {match: 'level transition (?:order|announcement|information) (?:valid|stored)(?: with values)?', in: start, reader: store, with: 41}
  - {match: 'axle load speed profile (?:valid|stored)(?: with values)?', in: start, reader: store, with: 51}
  - {match: 'MA request parameters (?:valid|stored)(?: with values)?', in: start, reader: store, with: 57}
  - {match: 'position report parameters (?:valid|stored) with values', in: start, reader: store, with: 58}
  - {match: '(?:TSRs?|temporary speed restrictions?) (?:valid|stored)(?: with values)?', in: start, reader: store, with: 65}
  - {match: '(?:track conditions? )?big metal masses (?:valid|stored)(?: with values)?', in: start, reader: store, with: 67}
  - {match: 'track conditions?(?: excluding [\w ,]+?)? (?:valid|stored)(?: with values)?', in: start, reader: store, with: 68}
  - {match: 'route suitability(?: data)? (?:valid|stored) with values', in: start, reader: store, with: 70}
  - {match: 'adhesion factor(?: \(from trackside\))? (?:valid|stored)(?: with values)?', in: start, reader: store, with: 71}
  - {match: 'plain text(?: information| message)?(?: \(location based\))? (?:valid|stored)(?: with values)?', in: start, reader: store, with: 72}
  - {match: 'fixed text(?: information| message)?(?: \(location based\))? (?:valid|stored)(?: with values)?', in: start, reader: store, with: 76}
  - {match: 'level crossings?(?: information)? (?:valid|stored)(?: with values)?', in: start, reader: store, with: 88}
  - {match: 'RBC/RBC transition order (?:valid|stored)(?: with values)?', in: start, reader: store, with: 131}
  - {match: 'reversing area(?: information)? (?:valid|stored) with values', in: start, reader: store, with: 138}

  # Internal states at the end, as far as an interface shows them
  - {match: 'driver ID (?:valid|stored|unchanged)', in: end, unless: &dark {modes: [SL, PS, SF, IS, NP]}, reader: view, with: Driver ID = $driver_id}
  - {match: 'train running number (?:valid|stored|unchanged)', in: end, unless: *dark, reader: view, with: Train running number = $running_number}
  - {match: 'train data (?:valid|stored|unchanged|validated)', in: end, unless: *dark, reader: view, with: Length (m) = $train_length}
  - {match: 'train data (?:invalid|not valid|deleted|to be revalidated)', in: end, unless: *dark, reader: view, with: Length (m)}
  - {match: 'radio network ID (?:valid|stored|unchanged)', in: end, unless: *dark, reader: view, with: Radio network ID = GSM-R 1}
  - {match: 'RBC (?:ID ?/ ?phone number|contact information) (?:valid|stored|unchanged)', in: end, unless: *dark, reader: view, with: RBC ID = $A.id}
  - {match: 'virtual balise covers? (?:valid|stored|unchanged)', in: end, unless: *dark, reader: view, with: 'VBC #1 set code = $country * 64 + 3 * 65536 + 21'}
  - match: '(?:MA|movement authority|gradient profile|(?:international )?(?:SSP|static speed profile)|track description) (?:valid|stored|unchanged)'
    in: end
    expect: {one_of: [{mode: FS}, {mode: OS}, {mode: LS}]} # these modes need them (4.4)
  - match: '(?:MA|movement authority|gradient profile|(?:international )?(?:SSP|static speed profile)|track description) (?:deleted|not stored)'
    in: end
    expect: {one_of: [{mode: TR}, {mode: PT}, {mode: SR}, {mode: SB}, {mode: SH}, {mode: UN}, {mode: SN}, {mode: NL}, {mode: SL}, {mode: RV}]} # 4.10
  - match: '(?:train position|position|LRBG) (?:valid|stored|known|updated)'
    in: end
    do: [{move: {wait: false}}, {expect: {jru: {NID_MESSAGE_JRU: 1, where: NID_LRBG != 16777215}}, within: 6s}] # Subset-027 has one every 5 s
  - {match: 'national values valid', in: end, remark: An on-board always has valid ones (3.18.2.5).}
  - {match: 'fixed text(?: information| message)?(?: \(location based\))? stored', in: end, reader: text, with: fixed}
  - {match: 'plain text(?: information| message)?(?: \(location based\))? stored', in: end, reader: text, with: plain}
  - match: 'position report parameters (?:valid|stored|unchanged)'
    in: end
    unless: {modes: SL} # no report follows them there (4.5.2)
    do:
      - wait: 1s
      - move: {speed: 20km/h, hauled: true, wait: false}
      - {expect: {rtm: {message: 136}}, at: {max_front: $report_place}}
