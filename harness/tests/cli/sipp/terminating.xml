<?xml version="1.0" encoding="ISO-8859-1"?>
<!--
  A terminating SwMI that rings, answers and clears. The octets follow EN 300 392-3-9 table 7.1 and
  EN 300 392-3-2 tables 31, 32 and 52, with the invoke id that call.yaml sends.
  SIPp ends a body with CR LF, so the length of a bare APDU is written out.
-->
<scenario name="terminating SwMI">
  <recv request="INVITE" rrs="true">
    <action>
      <ereg regexp="multipart/mixed" search_in="hdr" header="Content-Type:" check_it="true" assign_to="type"/>
      <ereg regexp="TETRA_ACELP/8000" search_in="body" check_it="true" assign_to="codec"/>
    </action>
  </recv>

  <!-- ISI-ALERTING: set-up time-out 30 s, simplex. -->
  <send>
    <![CDATA[
      SIP/2.0 180 Ringing
      [last_Via:]
      [last_From:]
      [last_To:];tag=sipp
      [last_Call-ID:]
      [last_CSeq:]
      Contact: <sip:1000@[local_ip]:[local_port];transport=[transport]>
      Content-Type: application/TETRA_ISI
      Content-Length: 28

      \xa1\x1a\x02\x05\x41\x80\x01\x00\x2a\x06\x05\x04\x00\x83\x08\x00\x30\x0a\x80\x01\x03\x81\x01\x03\x82\x02\x03\x00
    ]]>
  </send>

  <!-- ISI-CONNECT: from 260-279, call time-out 4 min, hook signalling, simplex, connected party 1001. -->
  <send retrans="500">
    <![CDATA[
      SIP/2.0 200 OK
      [last_Via:]
      [last_From:]
      [last_To:];tag=sipp
      [last_Call-ID:]
      [last_CSeq:]
      Contact: <sip:1000@[local_ip]:[local_port];transport=[transport]>
      Content-Type: multipart/mixed;boundary=part
      Content-Length: [len]

      --part
      Content-Type: application/sdp

      v=0
      o=- 1 1 IN IP4 [local_ip]
      s=-
      c=IN IP4 [local_ip]
      t=0 0
      m=audio [media_port] RTP/AVP 96
      a=rtpmap:96 TETRA_ACELP/8000

      --part
      Content-Type: application/ISI

      \xa1\x25\x02\x05\x41\x80\x01\x00\x2a\x06\x05\x04\x00\x83\x08\x00\x30\x15\x80\x01\x03\x81\x01\x03\x82\x0d\x15\x04\x04\x5c\xd0\x00\x00\x1f\x4a\x08\x08\xb8\x00
      --part--
    ]]>
  </send>
  <recv request="ACK"/>

  <recv request="INFO">
    <action>
      <ereg regexp="application/TETRA_ISI" search_in="hdr" header="Content-Type:" check_it="true" assign_to="type"/>
      <ereg regexp=".*" search_in="hdr" header="From:" assign_to="tester"/>
      <ereg regexp=".*" search_in="hdr" header="To:" assign_to="self"/>
    </action>
  </recv>
  <send>
    <![CDATA[
      SIP/2.0 200 OK
      [last_Via:]
      [last_From:]
      [last_To:]
      [last_Call-ID:]
      [last_CSeq:]
      Content-Length: 0
    ]]>
  </send>

  <!-- ISI-DISCONNECT: the user has asked for it. -->
  <send retrans="500">
    <![CDATA[
      BYE [next_url] SIP/2.0
      Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
      Max-Forwards: 70
      From:[$self]
      To:[$tester]
      Call-ID: [call_id]
      CSeq: 1 BYE
      Content-Type: application/TETRA_ISI
      Content-Length: 28

      \xa1\x1a\x02\x05\x41\x80\x01\x00\x2a\x06\x05\x04\x00\x83\x08\x00\x30\x0a\x80\x01\x03\x81\x01\x03\x82\x02\x1c\x10
    ]]>
  </send>
  <recv response="200"/>
  <Reference variables="type,codec"/>
</scenario>
