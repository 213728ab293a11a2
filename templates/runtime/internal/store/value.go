package store

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// This is the slot that holds a copy of the value being judged.
const This mig.Slot = 0

// A Value is the parsed content of a field. The zero value is absent.
// It is two whole words, since a processor stalls when it loads what was just stored in smaller pieces.
type Value struct {
	// Units is a number without its decimal mark, a date, or a packed code below its index in the MIG's list.
	Units int64
	Info  Info
}

// Info holds, from the top, where a value is written in the store's text, its length there, a number's scale, and flags.
type Info uint64

const startShift, lengthShift, scaleShift = 32, 16, 8

// The flags of a value.
const (
	present  Info = 1 << iota
	Usable        // fits the MIG
	Sound         // is usable and has had no error, so that conditions may rely on it
	Released      // is written with release characters
	Wide          // is a number too long for Units, which hold only its sign
	Varies        // is not fixed by the store's pattern

	wellFormed = present | Usable | Sound | Varies
)

// WrittenAt returns the info of a well-formed value.
func WrittenAt(start, length int) Info {
	return Info(start)<<startShift | Info(length)<<lengthShift | wellFormed
}

// WithScale adds the count of a number's decimals.
func (i Info) WithScale(scale int) Info { return i | Info(uint8(scale))<<scaleShift }

// Scale counts a number's decimals.
func (i Info) Scale() int { return int(uint8(i >> scaleShift)) }

// SharesScale reports whether two numbers are sound, and compare as their units do.
func (i Info) SharesScale(other Info) bool {
	const scale = 0xff << scaleShift
	return i&(Sound|Wide) == Sound && (i^other)&(Sound|Wide|scale) == 0
}

func (i Info) start() int  { return int(i >> startShift) }
func (i Info) length() int { return int(uint16(i >> lengthShift)) }

// SameAs reports whether a value is sound, and certainly the same as an earlier one of its field. A text needs a look at its bytes too.
func (v *Value) SameAs(earlier Value) bool {
	return v.Units == earlier.Units && uint32(v.Info) == uint32(earlier.Info) && v.Info&Sound != 0
}

// IsText reports whether only its bytes tell a value from others.
func (v *Value) IsText() bool { return v.Units == 0 || v.Code() == calc.TooLong || v.Info&Wide != 0 }

// Moved returns the value as written that much later in the store's text.
func (v Value) Moved(by int) Value {
	v.Info += Info(by) << startShift
	return v
}

// Fixed returns the value as one that its pattern fixes.
func (v Value) Fixed() Value {
	v.Info &^= Varies
	return v
}

// CodeUnits returns the Units of a code with that index in the MIG's list.
func CodeUnits(code calc.Packed, index int) int64 { return int64(index)<<calc.PackedBits | int64(code) }

// Code returns a code or short text.
func (v *Value) Code() calc.Packed { return calc.Packed(v.Units) & calc.TooLong }

// CodeIndex returns a code's place in the MIG's list, or mig.Unlisted.
func (v *Value) CodeIndex() int { return int(v.Units >> calc.PackedBits) }

// parse reads a value, a date aside, and reports whether it fits the MIG.
func (v *Value) parse(f *mig.Field, content []byte, mark byte) bool {
	switch f.Reading {
	case mig.AsCode:
		v.Units = CodeUnits(calc.Pack(content), f.CodeIndex(content))
		return v.CodeIndex() != mig.Unlisted || (f.Open || f.Free) && f.FitsLength(len(content))
	case mig.AsNumber:
		units, scale, digits := calc.ScanNumber(content, mark)
		if v.Units, v.Info = units, v.Info.WithScale(scale); digits > calc.MaxUnitDigits {
			v.Units, v.Info = int64(calc.ParseNumber(content, mark).Sign()), v.Info|Wide
		}
		return digits > 0 && f.FitsLength(digits)
	case mig.AsShort:
		v.Units = int64(calc.Pack(content))
	}
	return f.FitsLength(len(content)) && !(f.LettersOnly && slices.ContainsFunc(content, calc.IsDigit))
}
