format: 2
message: ORDERS
go: Order
en: order

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
# Nothing is streamed: conditions compare the positions with each other, and an order is about one location.

replies: {urgent: true}
