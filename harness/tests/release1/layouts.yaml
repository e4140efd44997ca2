# Gives ISI-RESOURCE-RESPONSE a field more.
format: 1
anf: isiic
standard: Our edition
elements:
  lab_channel:
    clause: table 1
    bits: 4
    values: { 0: none, 9: [ninth, last] }
    unnamed: allowed
pdus:
  ISI-RESOURCE-RESPONSE:
    clause: table 2
    fields:
      - resource_indicator
      - channel: { is: lab_channel, if: resource_indicator = reserved }
    type2: [notification_indicator]
    type3: [proprietary]
