version: 1
cases:
  2:
    prepare: # the train runs until the track under a longer train is known
      - move: {speed: 25km/h, distance: $train_length * 1.2 + 200m}
      - move: {speed: 0km/h}
      - let: {former_rear: $min_rear}
    initially: {dmi: {no_text: [Entering FS, Entering OS]}}
    steps:
      6:
        do:
          - move: {speed: 25km/h}
          - {expect: {dmi: {no_text: [Entering FS, Entering OS]}}, at: {min_rear: $former_rear}}
