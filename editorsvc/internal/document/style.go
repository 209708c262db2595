package document

import (
	"errors"

	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/robustparse"
)

// A Style says what a word processor knows of a range, counted in UTF-16 units.
type Style struct {
	From, To int
	Kind     string
}

var styleKinds = map[string]markup.StyleKind{"unspelled": markup.Unspelled, "raised": markup.Raised, "item": markup.Item}

// placeStyles puts styles in bytes. Of an item only the start counts.
func placeStyles(text *tree, styles []Style) ([]markup.Style, error) {
	var placed []markup.Style
	for _, s := range styles {
		kind, known := styleKinds[s.Kind]
		if kind == markup.Item {
			s.To = s.From
		}
		from, errFrom := text.offset(s.From)
		to, errTo := text.offset(s.To)
		switch {
		case !known:
			return nil, errors.New(`"kind" kan alleen "unspelled", "raised" of "item" zijn`)
		case errFrom != nil || errTo != nil:
			return nil, ErrRange
		}
		placed = appendStyle(placed, markup.Style{From: from, To: to, Kind: kind})
	}
	return placed, nil
}

// appendStyle leaves out a style that is empty or out of order.
func appendStyle(styles []markup.Style, s markup.Style) []markup.Style {
	if s.Kind != markup.Item && s.From >= s.To || len(styles) > 0 && s.From < styles[len(styles)-1].To {
		return styles
	}
	return append(styles, s)
}

// moveStyles takes styles, in place, through the replacement of a range by some bytes. New
// text gets a style only in its middle, and an item goes with the line end before it.
func moveStyles(styles []markup.Style, replaced robustparse.Span, size int) []markup.Style {
	growth := size - (replaced.To - replaced.From)
	moved := styles[:0]
	for _, s := range styles {
		switch {
		case s.To <= replaced.From:
		case s.Kind == markup.Item && s.From <= replaced.To:
			continue
		default:
			if s.From >= replaced.From {
				s.From = max(s.From, replaced.To) + growth
			}
			if s.To >= replaced.To {
				s.To += growth
			} else {
				s.To = replaced.From
			}
		}
		moved = appendStyle(moved, s)
	}
	return moved
}
