package yamlfile

import "maps"

// ReportingTo returns the value with another receiver for its faults, so that one parsed file can serve several readers.
func (v Value) ReportingTo(report func(Position, string)) Value {
	if v.file != nil {
		copied := *v.file
		copied.report, v.file = report, &copied
	}
	return v
}

// ReportingTo is like [Value.ReportingTo].
func (f Fields) ReportingTo(report func(Position, string)) Fields {
	f.owner, f.values = f.owner.ReportingTo(report), maps.Clone(f.values)
	for key, value := range f.values {
		f.values[key] = value.ReportingTo(report)
	}
	return f
}

// Over returns the fields with those of base that they lack. An empty value removes that of base.
func (f Fields) Over(base Fields) Fields {
	values := maps.Clone(f.values)
	for key, inherited := range base.values {
		if own := values[key]; !own.Given() {
			values[key] = inherited
		} else if own.IsNull() {
			delete(values, key)
		}
	}
	f.values = values
	return f
}
