# EN 300 392-3-5 clause 6.5.2.2: migration with profile exchange.
format: 1
requirements:
  - id: MM-6.5.2.2.1.1-a
    clause: EN 300 392-3-5 6.5.2.2.1.1
    role: home
    level: shall
    text: PROFILE UPDATE has the migration's invoke id and ISSI, no MNIs, the individual profile type and the recovery flag off.
    purposes: [ISIMM/HOME/PROFILE/BV-01]
  - id: MM-6.5.2.2.1.1-b
    clause: EN 300 392-3-5 6.5.2.2.1.1
    role: home
    level: shall
    text: It holds the basic profile that the subscriber is to have, as a replacement.
    purposes: [ISIMM/HOME/PROFILE/BV-01, ISIMM/HOME/SSPROFILE/BV-04, ISIMM/HOME/PROFILE/BV-04]
  - id: MM-6.5.2.2.1.1-c
    clause: EN 300 392-3-5 6.5.2.2.1.1
    role: home
    level: shall
    text: Its indicator says whether SS profiles follow, and whether before or after the approval.
    purposes: [ISIMM/HOME/PROFILE/BV-01, ISIMM/HOME/SSPROFILE/BV-01, ISIMM/HOME/SSPROFILE/BV-02]
  - id: MM-6.5.2.2.1.1-d
    clause: EN 300 392-3-5 6.5.2.2.1.1
    role: home
    level: shall
    text: An SS profile is sent for each requested service that needs one.
    purposes: [ISIMM/HOME/SSPROFILE/BV-01, ISIMM/HOME/SSPROFILE/BV-02]
  - id: MM-6.5.2.2.1.1-e
    clause: EN 300 392-3-5 6.5.2.2.1.1
    role: home
    level: shall
    text: SS profiles whose answer could bring a rejection or restriction are sent before the approval.
    purposes: [ISIMM/HOME/SSPROFILE/BI-01, ISIMM/HOME/RESTRICTED/BV-04]
  - id: MM-6.5.2.2.1.2-a
    clause: EN 300 392-3-5 6.5.2.2.1.2
    role: visited
    level: shall
    text: A profile counts only if it has the migration's invoke id.
    purposes: [ISIMM/VISITED/PROFILE/BI-02]
  - id: MM-6.5.2.2.1.2-b
    clause: EN 300 392-3-5 6.5.2.2.1.2
    role: visited
    level: shall
    text: The visitor gets the profile as it came, or a temporary one, and it is saved.
    purposes: [ISIMM/VISITED/PROFILE/BV-01, ISIMM/VISITED/PROFILE/BV-02]
  - id: MM-6.5.2.2.1.3-a
    clause: EN 300 392-3-5 6.5.2.2.1.3
    role: visited
    level: shall
    text: PROFILE UPDATE RESP has the migration's invoke id and ISSI, the individual profile type and the recovery flag off.
    purposes: [ISIMM/VISITED/PROFILE/BV-01]
  - id: MM-6.5.2.2.1.3-b
    clause: EN 300 392-3-5 6.5.2.2.1.3
    role: visited
    level: shall
    text: It says whether the profile was accepted; a temporary one is included, with the status response.
    purposes: [ISIMM/VISITED/PROFILE/BV-01]
  - id: MM-6.5.2.2.1.4-a
    clause: EN 300 392-3-5 6.5.2.2.1.4
    role: home
    level: shall
    text: The answer to a profile counts only if it has the migration's invoke id.
    purposes: [ISIMM/HOME/PROFILE/BI-04]
  - id: MM-6.5.2.2.1.4-b
    clause: EN 300 392-3-5 6.5.2.2.1.4
    role: home
    level: shall
    text: The migration goes on only if the temporary profile gives no reason to reject it.
    purposes: [ISIMM/HOME/PROFILE/BV-02, ISIMM/HOME/PROFILE/BI-01]
  - id: MM-6.5.2.2.2.1-a
    clause: EN 300 392-3-5 6.5.2.2.2.1
    role: home
    level: shall
    text: SS profiles that come before the approval follow the basic profile at once, or its answer.
    purposes: [ISIMM/HOME/SSPROFILE/BV-01]
  - id: MM-6.5.2.2.2.1-b
    clause: EN 300 392-3-5 6.5.2.2.2.1
    role: home
    level: shall
    text: SS-PROFILE UPDATE has the migration's invoke id and ISSI, no MNIs, the individual profile type, the recovery flag off, and the counted profiles.
    purposes: [ISIMM/HOME/SSPROFILE/BV-01, ISIMM/HOME/SSPROFILE/BV-02]
  - id: MM-6.5.2.2.2.1-c
    clause: EN 300 392-3-5 6.5.2.2.2.1
    role: visited
    level: shall
    text: SS profiles are taken before the basic profile is answered, even if that does not list their services.
    purposes: [ISIMM/VISITED/SSPROFILE/BV-02]
  - id: MM-6.5.2.2.2.2-a
    clause: EN 300 392-3-5 6.5.2.2.2.2
    role: visited
    level: shall
    text: SS profiles count only if they have the migration's invoke id.
    purposes: [ISIMM/VISITED/SSPROFILE/BI-04]
  - id: MM-6.5.2.2.2.2-b
    clause: EN 300 392-3-5 6.5.2.2.2.2
    role: visited
    level: shall
    text: A profile is created, as it came or as a temporary one, only for a supported service to which it applies.
    purposes: [ISIMM/VISITED/SSPROFILE/BV-01, ISIMM/VISITED/SSPROFILE/BI-01, ISIMM/VISITED/SSPROFILE/BI-02]
  - id: MM-6.5.2.2.2.2-c
    clause: EN 300 392-3-5 6.5.2.2.2.2
    role: visited
    level: shall
    text: A service that needs a profile and has none counts as not supported.
    purposes: [ISIMM/VISITED/SSPROFILE/BI-05]
  - id: MM-6.5.2.2.2.3-a
    clause: EN 300 392-3-5 6.5.2.2.2.3
    role: visited
    level: shall
    text: SS-PROFILE UPDATE RESP has the migration's invoke id and ISSI, and the individual profile type.
    purposes: [ISIMM/VISITED/SSPROFILE/BV-01, ISIMM/VISITED/SSPROFILE/BV-02]
  - id: MM-6.5.2.2.2.3-b
    clause: EN 300 392-3-5 6.5.2.2.2.3
    role: visited
    level: shall
    text: It counts and lists the services that are not supported.
    purposes:
      [ISIMM/VISITED/SSPROFILE/BV-01, ISIMM/VISITED/SSPROFILE/BI-01, ISIMM/VISITED/SSPROFILE/BI-02,
       ISIMM/VISITED/SSPROFILE/BI-05]
  - id: MM-6.5.2.2.2.3-c
    clause: EN 300 392-3-5 6.5.2.2.2.3
    role: visited
    level: shall
    text: It says of each profile whether it was accepted, redefined or could not be created.
    purposes: [ISIMM/VISITED/SSPROFILE/BV-01, ISIMM/VISITED/SSPROFILE/BI-01, ISIMM/VISITED/SSPROFILE/BI-02]
  - id: MM-6.5.2.2.2.4-a
    clause: EN 300 392-3-5 6.5.2.2.2.4
    role: home
    level: shall
    text: The answer to SS profiles counts only if it has the migration's invoke id.
    purposes: [ISIMM/HOME/SSPROFILE/BI-04]
  - id: MM-6.5.2.2.2.4-b
    clause: EN 300 392-3-5 6.5.2.2.2.4
    role: home
    level: shall
    text: The approval waits for that answer, and is given only if it holds no reason to reject.
    purposes: [ISIMM/HOME/SSPROFILE/BV-01, ISIMM/HOME/SSPROFILE/BV-03, ISIMM/HOME/SSPROFILE/BI-01]
  - id: MM-6.5.2.2.4.1-a
    clause: EN 300 392-3-5 6.5.2.2.4.1
    role: home
    level: shall
    text: After a profile exchange the subscriber is recorded as migrated, with the visited SwMI.
    purposes: [ISIMM/HOME/PROFILE/BV-01, ISIMM/HOME/PROFILE/BV-03]
  - id: MM-6.5.2.2.4.2-a
    clause: EN 300 392-3-5 6.5.2.2.4.2
    role: home
    level: shall
    text: After a profile exchange the subscriber is removed from any previous visited SwMI.
    purposes: [ISIMM/HOME/PROFILE/BV-03]
  - id: MM-6.5.2.2.4.3-a
    clause: EN 300 392-3-5 6.5.2.2.4.3
    role: home
    level: shall
    text: The approval after a profile exchange names no pre-defined set.
    purposes: [ISIMM/HOME/PROFILE/BV-01, ISIMM/HOME/PROFILE/BV-02, ISIMM/HOME/SSPROFILE/BV-01]
  - id: MM-6.5.2.2.4.4-a
    clause: EN 300 392-3-5 6.5.2.2.4.4
    role: visited
    level: shall
    text: That approval registers the visitor like any other.
    purposes: [ISIMM/VISITED/PROFILE/BV-01]
  - id: MM-6.5.2.2.5.1-a
    clause: EN 300 392-3-5 6.5.2.2.5.1
    role: home
    level: shall
    text: SS profiles that come after the approval follow it at once.
    purposes: [ISIMM/HOME/SSPROFILE/BV-02]
  - id: MM-6.5.2.2.5.2-a
    clause: EN 300 392-3-5 6.5.2.2.5.2
    role: visited
    level: shall
    text: SS profiles that come after the approval are checked and created likewise.
    purposes: [ISIMM/VISITED/SSPROFILE/BV-03]
  - id: MM-6.5.2.2.5.3-a
    clause: EN 300 392-3-5 6.5.2.2.5.3
    role: visited
    level: shall
    text: They are answered likewise, which ends the service.
    purposes: [ISIMM/VISITED/SSPROFILE/BV-03]
  - id: MM-6.5.2.2.5.4-a
    clause: EN 300 392-3-5 6.5.2.2.5.4
    role: home
    level: shall
    text: That answer ends the service in the home SwMI.
    purposes: [ISIMM/HOME/SSPROFILE/BV-02]
  - id: MM-CRT-5.6.7.1-a
    clause: prETS 300 392-12-24 5.6.7.1
    role: home
    level: shall
    text: The SS profiles of a subscriber with SS-CRT include its profile, with the range of values and the direction.
    purposes: [ISIMM/HOME/SSPROFILE/BV-01, ISIMM/HOME/SSPROFILE/BV-02, ISIMM/HOME/SSPROFILE/BV-05]
  - id: MM-CRT-5.6.7.1-b
    clause: prETS 300 392-12-24 5.6.7.1
    role: visited
    level: shall
    text: The SS-CRT profile is answered in SS-PROFILE UPDATE RESP.
    purposes: [ISIMM/VISITED/SSPROFILE/BV-01, ISIMM/VISITED/SSPROFILE/BV-03]
