format: 2
message: CONTRL
go: SyntaxReport
en: syntax report

stream: SG1
