package sample

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

func fitsMask(text, mask string) bool {
	return pure.Apply("Shape", pure.TextOf(text), pure.TextOf(mask)).Holds
}

// shaped returns the texts that fit a mask.
func shaped(texts []string, mask string) []string {
	return slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !fitsMask(text, mask) })
}

// fillMask returns a text that fits a mask, and has the characters of a model wherever they do.
func fillMask(mask, model string) string {
	const repeats = 8
	var text []byte
	for i := range len(mask) {
		item, times := mask[i], 1
		if item == '*' {
			item, times = mask[i-1], repeats-1
		}
		for range times {
			switch at := len(text); {
			case at < len(model) && fitsMask(model[at:at+1], string([]byte{item})):
				text = append(text, model[at])
			case item == '#' || item == '%':
				text = append(text, byte('0'+(at+1)%10))
			case item == '@':
				text = append(text, 'A')
			default:
				text = append(text, item)
			}
		}
	}
	return string(text)
}

var (
	obisGroup  = regexp.MustCompile(`\[[^\]]*\]|\d+|[a-z]`)
	obisNumber = regexp.MustCompile(`\d+`)
)

// obisCodes returns codes that fit a pattern: one with the first choice in each group, and those that differ from it in one group.
func obisCodes(pattern string) []string {
	var first []string
	var choices [][]string
	for i, group := range obisGroup.FindAllString(pattern, -1) {
		numbers := obisNumber.FindAllString(group, -1)
		switch {
		case numbers != nil:
		case i == 1:
			numbers = []string{"1", "0", "2", "65"} // the channel
		default:
			numbers = []string{"0", "1", "2"}
		}
		first, choices = append(first, numbers[0]), append(choices, numbers)
	}
	var codes []string
	for i, numbers := range choices {
		for _, number := range numbers {
			groups := slices.Clone(first)
			groups[i] = number
			codes = append(codes, fmt.Sprintf("%s-%s:%s", groups[0], groups[1], strings.Join(groups[2:], ".")))
		}
	}
	return codes
}
