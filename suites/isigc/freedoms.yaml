# Mutations that no purpose may catch, each with the clause that leaves the IUT free.
format: 1
anf: isigc
freedoms:
  - field: proprietary
    clause: EN 300 392-2 14.8
    why: What a proprietary element holds is its owner's affair.
  - pdu: ISI-POLL USER
    may_be: repeated
    clause: EN 300 392-3-13 4.2.2.3.6
    why: A group may be polled any number of times.
  - pdu: ISI-POLL USER
    field: poll_request_type
    clause: EN 300 392-3-13 4.2.2.3.6
    why: The controlling SwMI chooses between the number and the percentage.
  - pdu: ISI-INFO
    field: [poll_result_identifier, poll_response_percentage]
    clause: EN 300 392-3-13 4.2.2.3.6
    why: In an acknowledged call the controlling SwMI chooses how and when it tells the result, and so which answers it counts.
  - pdu: ISI-SETUP INITIATE
    field: [call_time_out, setup_response_time_out]
    clause: EN 300 392-3-13 4.2.2.3.5
    why: The controlling SwMI defines its time-outs.
  - pdu: ISI-INFO
    field: [call_time_out_setup_phase, reset_call_time_out_timer]
    clause: EN 300 392-3-13 4.2.2.3.5
    why: The controlling SwMI defines its time-outs, and when they start again.
  - pdu: [ISI-TX GRANTED, ISI-TX INTERRUPT]
    field: transmission_request_permission
    clause: EN 300 392-3-13 6.3.1.14
    why: The controlling SwMI decides whether others may ask to talk meanwhile.
  - pdu: ISI-RELEASE
    field: disconnect_cause
    clause: EN 300 392-3-13 6.5.5
    why: A reason must be given, but no clause says which.
