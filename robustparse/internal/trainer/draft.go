package trainer

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// A draft is an example whose words can be added, dropped and moved. A head is
// named by its id, which for the words that it started with is their place then.
type draft struct {
	*Trainer
	slots []slot
	ids   int
	trust float32
}

type slot struct {
	word *model.Word
	model.Target
	id int
}

func (t *Trainer) draft(x model.Example) *draft {
	d := &draft{Trainer: t, trust: x.Trust}
	d.append(x)
	return d
}

// append adds a sentence, and returns the place of its root.
func (d *draft) append(x model.Example) (root int) {
	first, at := d.ids, len(d.slots)
	for i, g := range x.Targets {
		if g.Head >= 0 {
			g.Head += first
		} else if !x.Words[i].Loose() {
			root = at + i
		}
		d.slots = append(d.slots, slot{x.Words[i], g, first + i})
	}
	d.ids += len(x.Words)
	return root
}

func (d *draft) label(name string) int { return max(0, slices.Index(d.Model.Labels, name)) }

// insert puts a word at a place, under the word with the id head, and returns its slot.
func (d *draft) insert(at int, w *model.Word, tag, head int, label string) *slot {
	d.slots = slices.Insert(d.slots, at, slot{w, model.Target{Tag: tag, Head: head, Label: d.label(label)}, d.ids})
	d.ids++
	return &d.slots[at]
}

// tagOf returns the index of a word's commonest tag that has the class, else of its commonest, else fallback.
func (d *draft) tagOf(w *model.Word, class lexicon.Class, fallback int) int {
	at := max(0, slices.IndexFunc(w.Readings, func(r lexicon.Reading) bool { return r.Tag.Class() == class }))
	if tag := d.Model.TagIndex(w.Readings[at].Tag); tag >= 0 {
		return tag
	}
	return fallback
}

// remove drops the word at a place. Its main dependent takes over its role.
func (d *draft) remove(at int) {
	gone := d.slots[at]
	d.slots = slices.Delete(d.slots, at, at+1)
	heir := gone.Head
	for _, label := range []string{"body", "vc", "predc", "obj1", ""} {
		k := slices.IndexFunc(d.slots, func(s slot) bool {
			return s.Head == gone.id && !s.word.Loose() && (label == "" || s.Label == d.label(label))
		})
		if k >= 0 {
			d.slots[k].Head, d.slots[k].Label, heir = gone.Head, gone.Label, d.slots[k].id
			break
		}
	}
	for k := range d.slots {
		if d.slots[k].Head == gone.id {
			d.slots[k].Head = heir
		}
	}
}

// move takes the word at from to the place to.
func (d *draft) move(from, to int) *slot {
	s := d.slots[from]
	d.slots = slices.Insert(slices.Delete(d.slots, from, from+1), to, s)
	return &d.slots[to]
}

func (d *draft) capitalize(at int) {
	d.slots[at].word = d.word(letters.Capitalize(d.slots[at].word.Form))
}

// uncapitalize takes away a capital that only starts a sentence.
func (d *draft) uncapitalize(at int) {
	s := &d.slots[at]
	if lower := d.word(strings.ToLower(s.word.Form)); lower.Formed && !d.Model.Tags[s.Tag].Has(lexicon.Proper) {
		s.word = lower
	}
}

func (d *draft) example() model.Example {
	x := model.Example{Words: make([]*model.Word, len(d.slots)), Targets: make([]model.Target, len(d.slots)), Trust: d.trust}
	place := slices.Repeat([]int{-1}, d.ids)
	for at, s := range d.slots {
		place[s.id] = at
	}
	for at, s := range d.slots {
		if s.Head >= 0 {
			s.Head = place[s.Head]
		}
		x.Words[at], x.Targets[at] = s.word, s.Target
	}
	return x
}
