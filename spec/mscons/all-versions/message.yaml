format: 2
message: MSCONS
go: ConsumptionReport
en: consumption report

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
stream: [SG5, SG5/SG6+172/SG9/SG10]

examples:
  # A load profile covers a day: in electricity by quarters of an hour, and in gas by hours from 06:00.
  - pids: [13005, 13018, 13022, 13025, 13026]
    values:
      SG5/SG6+172/DTM+163.2380: -1 00:00
      SG5/SG6+172/DTM+164.2380: 0 00:00
      SG5/SG6+172/SG9/SG10/DTM+163.2380: -1 00:00
      SG5/SG6+172/SG9/SG10/DTM+164.2380: -1 00:15
  - pids: [13008]
    values:
      SG5/SG6+172/DTM+163.2380: -2 06:00
      SG5/SG6+172/DTM+164.2380: -1 06:00
      SG5/SG6+172/SG9/PIA+5.7140: 7-20:99.33.17
      SG5/SG6+172/SG9/SG10/DTM+163.2380: -2 06:00
      SG5/SG6+172/SG9/SG10/DTM+164.2380: -2 07:00
  - pids: [13003, 13010, 13012, 13018, 13025]
    values: {SG5/SG6+172/SG9/PIA+5.7140: "1-1:1.29.0"}
  - pids: [13005]
    values: {SG5/SG6+172/SG9/PIA+5.7140: "1-1:2.29.0"}
  - pids: [13020, 13022, 13023, 13026]
    values: {SG5/SG6+172/SG9/PIA+5.7140: AUA}
  - pids: [13019]
    values: {SG5/SG6+172/SG9/PIA+5.7140: "1-1:1.9.0"}
  - pids: [13002]
    values: {SG5/SG6+172/SG9/PIA+5.7140: "7-20:3.0.0"}
  - pids: [13007]
    values: {SG5/SG6+172/SG9/PIA+5.7140: "7-0:54.0.22"}
  - pids: [13009]
    values: {SG5/SG6+172/SG9/PIA+5.7140: "7-0:33.86.0"}
