openapi: 3.0.3
info:
  title: evcgw control API
  version: "1"
  description: Served by `evcgw run --control ADDRESS`. A token is needed only if the gateway was given one.
security:
  - {}
  - token: []
paths:
  /v1/state:
    get:
      operationId: getState
      summary: The gateway as it is now
      responses:
        "200":
          description: The state.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/State"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/Foreign"}
        "503": {$ref: "#/components/responses/Stopping"}
  /v1/events:
    get:
      operationId: getEvents
      summary: The events of `run --format json`, from now on
      responses:
        "200":
          description: One Event on each line, until the gateway stops. The stream is broken off if 4,096 events are unread.
          content:
            application/x-ndjson:
              schema: {$ref: "#/components/schemas/Event"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/Foreign"}
  /v1/steps:
    post:
      operationId: postSteps
      summary: Carry out scenario items, up to the first that does not pass
      description: Requests run one at a time. A client that hangs up ends its steps.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: object
                description: An item of a scenario. `evcgw bench --schema` prints its JSON Schema, under definitions/item.
            example: [{tiu: {cab: A}}, {driver: {mission: L1}}, {expect: {mode: SR}, within: 10s}]
      responses:
        "200":
          description: The steps were carried out. They may have failed, or been blocked.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Outcome"}
        "400":
          description: An item does not parse. None was carried out.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Refusal"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/Foreign"}
        "413":
          description: The request is larger than 1 MiB.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Refusal"}
        "503": {$ref: "#/components/responses/Stopping"}
  /v1/openapi.yaml:
    get:
      operationId: getDescription
      summary: This description
      responses:
        "200":
          description: The description.
          content:
            application/yaml:
              schema: {type: object}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/Foreign"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  responses:
    Unauthorised:
      description: The token is missing or wrong.
      content:
        text/plain:
          schema: {type: string}
    Foreign:
      description: The request comes from another site's page or, without a token, names a host that is not a loopback one.
      content:
        text/plain:
          schema: {type: string}
    Stopping:
      description: The gateway is stopping.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Refusal"}
  schemas:
    State:
      type: object
      additionalProperties: false
      required: [t, mode, level, speed_kmh, position_m, emergency_brake, service_brake, powered, signals, links, display]
      properties:
        t: {type: number, description: Seconds since the gateway started.}
        mode: {type: string, enum: [FS, OS, SR, SH, UN, SL, SB, TR, PT, SF, IS, NL, LS, SN, RV, PS, NP]}
        level: {type: string, enum: ["", L0, LNTC, L1, L2, L3], description: Empty until there is one.}
        speed_kmh: {type: number, description: By the odometer; negative towards cab B.}
        position_m: {type: number, description: By the odometer.}
        emergency_brake: {type: boolean}
        service_brake: {type: boolean}
        powered: {type: boolean}
        signals:
          type: array
          description: Each signal of the train interface that is not zero, by its name in profiles.
          items:
            type: object
            additionalProperties: false
            required: [name, value]
            properties:
              name: {type: string}
              value: {type: number}
        links:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [name, doubt]
            properties:
              name: {type: string}
              doubt: {type: string, description: Why the link cannot be trusted; empty while it can.}
        display: {type: object, description: "What the driver sees, as in the display's protocol."}
    Event:
      type: object
      description: Further keys depend on the kind of event.
      required: [t, position_m, event]
      properties:
        t: {type: number}
        position_m: {type: number}
        event: {type: string, example: mode}
    Verdict:
      type: string
      enum: [passed, failed, blocked, not-applicable]
    Outcome:
      type: object
      additionalProperties: false
      required: [verdict, reason, steps]
      properties:
        verdict: {$ref: "#/components/schemas/Verdict"}
        reason: {type: string, description: Empty if the steps passed.}
        steps:
          type: array
          items: {$ref: "#/components/schemas/Step"}
    Step:
      type: object
      additionalProperties: false
      required: [step, verdict, checks]
      properties:
        step: {type: integer}
        verdict: {$ref: "#/components/schemas/Verdict"}
        reason: {type: string}
        checks:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [t, expected, observed, verdict]
            properties:
              t: {type: number}
              expected: {type: string}
              observed: {type: string}
              verdict: {$ref: "#/components/schemas/Verdict"}
    Refusal:
      type: object
      additionalProperties: false
      required: [error]
      properties:
        error: {type: string}
