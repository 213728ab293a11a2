package spec

//go:generate go run ../cmd/ahbgen generate --spec . --out ../generated
