// Package ident checks the shapes and check digits of identifiers.
package ident

import "strings"

// CheckDigit reports whether id ends in the check digit of BDEW's procedure:
// the characters in odd places count once and those in even places twice, and
// the check digit brings the total to a multiple of 10. A capital letter counts
// as its ASCII code; any other character fails the check.
func CheckDigit(id []byte) bool {
	if len(id) < 2 || !isDigit(id[len(id)-1]) {
		return false
	}
	total := int(id[len(id)-1] - '0')
	for i, c := range id[:len(id)-1] {
		if isDigit(c) {
			c -= '0'
		} else if !isCapital(c) {
			return false
		}
		total += int(c) * (1 + i%2)
	}
	return total%10 == 0
}

// GS1 reports whether id is a number that ends in GS1's check digit, as a GLN
// does: weighted 1, 3, 1, 3 … from the right, its digits total a multiple of 10.
func GS1(id []byte) bool {
	total := 0
	for i, c := range id {
		if !isDigit(c) {
			return false
		}
		total += int(c-'0') * (3 - (len(id)-i)%2*2)
	}
	return len(id) >= 2 && total%10 == 0
}

// Shape reports whether the whole value fits the mask. In a mask, # is a digit,
// @ a capital letter from A to Z, % either of them, and any other byte itself.
// A * after an item makes it match zero or more times; it takes all that it can
// and gives nothing back.
func Shape(value []byte, mask string) bool {
	if len(value) == len(mask) && strings.IndexByte(mask, '*') < 0 {
		for i, c := range value {
			if !fits(c, mask[i]) {
				return false
			}
		}
		return true
	}
	for i := 0; i < len(mask); i++ {
		item := mask[i]
		if i+1 < len(mask) && mask[i+1] == '*' {
			for len(value) > 0 && fits(value[0], item) {
				value = value[1:]
			}
			i++
			continue
		}
		if len(value) == 0 || !fits(value[0], item) {
			return false
		}
		value = value[1:]
	}
	return len(value) == 0
}

func fits(c, item byte) bool {
	return kinds[c]&placeholders[item] != 0 || c == item && placeholders[item] == 0
}

const digit, capital = 1, 2

// placeholders holds the kinds of character that an item of a mask stands for, and kinds the kind of each character.
var (
	placeholders = [256]uint8{'#': digit, '@': capital, '%': digit | capital}
	kinds        = func() (all [256]uint8) {
		for c := byte('0'); c <= 'Z'; c++ {
			if isDigit(c) {
				all[c] = digit
			} else if isCapital(c) {
				all[c] = capital
			}
		}
		return all
	}()
)

func isDigit(c byte) bool   { return '0' <= c && c <= '9' }
func isCapital(c byte) bool { return 'A' <= c && c <= 'Z' }
