# Recovery of a visited SwMI's database. We hold no more of it than its mention in clause 6.6.
format: 1
anf: isimm
standard: EN 300 392-3-5
basis: unconfirmed
service: call_independent
m_bit: expected

elements:
  recovery_request:
    fields:
      - isimm_invoke_id
      - recovery_type: { bits: 1, values: { 0: group, 1: individual } }
      - subscriber_mni
      - visited_swmi_mni
    type3: [proprietary]

pdus:
  VMM RECOVERY: { code: 32, clause: "6.6", is: recovery_request, carried_in: setup }
  VMM RECOVERY RESP: { code: 33, clause: "6.6", is: opaque_pdu, carried_in: connect }
  VMM RECOVERY COMPLETED: { code: 34, clause: "6.6", is: recovery_request, carried_in: setup }
  VMM RECOVERY COMPLETED RESP: { code: 35, clause: "6.6", is: opaque_pdu, carried_in: connect }
  VMM RECOVERY REJ: { code: 36, clause: "6.6", is: opaque_pdu, carried_in: connect }
