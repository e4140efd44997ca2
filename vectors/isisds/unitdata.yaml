# Short data, packed from EN 300 392-3-4 table 3.
format: 1
anf: isisds
vectors:
  - name: isisds/unitdata/status
    pdu: ISISDS-UNITDATA
    with:
      security_level: encryption_2
      called_party_ssi: 1001
      called_party_extension: 260-279
      called_external_number_length: 0
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      isisds_subtype: status
      pre_coded_status: 32769
      hop_count: 1
    tetra: "10001f4a0808b83fffffb85fffc0800140"

  - name: isisds/unitdata/type-1
    pdu: ISISDS-UNITDATA
    with:
      security_level: encryption_2
      called_party_ssi: 1001
      called_party_extension: 260-279
      called_external_number_length: 0
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      isisds_subtype: data
      short_data_type_identifier: type_1
      user_defined_data_1: 0x80a1
      hop_count: 2
    tetra: "10001f4a0808b83fffffb85fffc1202860"

  - name: isisds/unitdata/type-2
    pdu: ISISDS-UNITDATA
    with:
      security_level: encryption_2
      called_party_ssi: 1001
      called_party_extension: 260-279
      called_external_number_length: 3
      called_external_number: "112"
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      isisds_subtype: data
      short_data_type_identifier: type_2
      user_defined_data_2: 0x80a1b2c3
      hop_count: 1
    tetra: "10001f4a0808b8c44bfffffb85fffc160286cb0d00"

  - name: isisds/unitdata/type-3
    pdu: ISISDS-UNITDATA
    with:
      security_level: encryption_2
      called_party_ssi: 1001
      called_party_extension: 260-279
      called_external_number_length: 0
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      calling_external_number: "4930123"
      msisdn_present: yes
      calling_external_number_parameters.numbering_plan: private
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: verified_and_passed
      isisds_subtype: data
      short_data_type_identifier: type_3
      user_defined_data_3: "80a1b2c3d4e5f607"
      hop_count: 1
    tetra: "10001f4a0808b83fffffb85fffce926024794e80a1b2c3d4e5f60740"

  - name: isisds/unitdata/smallest
    pdu: ISISDS-UNITDATA
    with:
      security_level: encryption_2
      called_party_ssi: 1001
      called_party_extension: 260-279
      called_external_number_length: 0
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      isisds_subtype: data
      short_data_type_identifier: type_4
      length_of_user_defined_data_4: 0
      hop_count: 1
    tetra: "10001f4a0808b83fffffb85fffc1c002"

  - name: isisds/unitdata/type-4-odd-length
    pdu: ISISDS-UNITDATA
    with:
      security_level: encryption_2
      called_party_ssi: 1001
      called_party_extension: 260-279
      called_external_number_length: 0
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      isisds_subtype: data
      short_data_type_identifier: type_4
      length_of_user_defined_data_4: 13
      user_defined_data_4: "40b8/13"
      hop_count: 1
      selected_area_number: 131
    tetra: "10001f4a0808b83fffffb85fffc1c06a05de0c"

  - name: isisds/unitdata/fullest
    pdu: ISISDS-UNITDATA
    with:
      security_level: encryption_2
      called_party_ssi: 1001
      called_party_extension: 260-279
      called_external_number_length: 24
      called_external_number: "+49*30#12345678901234567"
      calling_party_ssi: 16777214
      calling_party_extension: 901-16383
      calling_external_number: "76543210987654321#03*94+"
      msisdn_present: yes
      calling_external_number_parameters.numbering_plan: private
      calling_external_number_parameters.type_of_number: national
      calling_external_number_parameters.screening_indicator: verified_and_passed
      isisds_subtype: data
      short_data_type_identifier: type_4
      length_of_user_defined_data_4: 2047
      user_defined_data_4: "030a11181f262d343b424950575e656c737a81888f969da4abb2b9c0c7ced5dce3eaf1f8ff060d141b222930373e454c535a61686f767d848b9299a0a7aeb5bcc3cad1d8dfe6edf4fb020910171e252c333a41484f565d646b727980878e959ca3aab1b8bfc6cdd4dbe2e9f0f7fe050c131a21282f363d444b525960676e757c838a91989fa6adb4bbc2c9d0d7dee5ecf3fa01080f161d242b323940474e555c636a71787f868d949ba2a9b0b7bec5ccd3dae1e8eff6fd040b121920272e353c434a51585f666d747b828990979ea5acb3bac1c8cfd6dde4ebf2f900070e151c232a31383f464d545b626970777e858c939aa1a8afb6bdc4cbd2d9e0e7eef5fc/2047"
      hop_count: 3
      selected_area_number: 131
    tetra: "10001f4a0808be31268c2c48d159e24048d159ffffffb85ffff0eca8642130eca8643607529994fffe061422303e4c5a68768492a0aebccad8e6f503111f2d3b49576573818f9dabb9c7d5e3f1fe0c1a28364452606e7c8a98a6b4c2d0deecfb09172533414f5d6b798795a3b1bfcddbe9f60412202e3c4a58667482909eacbac8d6e4f3010f1d2b39475563717f8d9ba9b7c5d3e1effc0a18263442505e6c7a8896a4b2c0cedceaf9071523313f4d5b69778593a1afbdcbd9e7f402101e2c3a48566472808e9caab8c6d4e2f0ff0d1b29374553616f7d8b99a7b5c3d1dfedfa08162432404e5c6a788694a2b0beccdae8f70513212f3d4b59677583919fadbbc9d7e5f2000e1c2a38465462707e8c9aa8b6c4d2e0eefd0b19273543515f6d7b8997a5b3c1cfddebfbe0c0"
