package document

import "unicode/utf16"

// Units returns the length of s in UTF-16.
func Units(s string) int {
	n := 0
	for _, r := range s {
		n += utf16.RuneLen(r)
	}
	return n
}

// Offset returns the byte of s that a number of UTF-16 units leads to. If that is
// not exact, the result is the next character or the end of s.
func Offset(s string, units int) (offset int, exact bool) {
	for i, r := range s {
		if units <= 0 {
			return i, units == 0
		}
		units -= utf16.RuneLen(r)
	}
	return len(s), units == 0
}

// Units converts an offset in bytes to one in UTF-16 units.
func (d *Document) Units(offset int) int {
	p := d.tree.at(offset)
	return p.startUnit + Units(p.text[:offset-p.start])
}

// Offset converts an offset in UTF-16 units to one in bytes, or returns [ErrRange].
func (d *Document) Offset(units int) (int, error) { return d.tree.offset(units) }

func (t *tree) offset(units int) (int, error) {
	p := t.seek(func(_, start int) bool { return start > units })
	offset, exact := Offset(p.text, units-p.startUnit)
	if !exact {
		return 0, ErrRange
	}
	return p.start + offset, nil
}
