package editorsvc

import (
	"slices"

	"github.com/meelezer/meelezer/check/school"
	"github.com/meelezer/meelezer/check/school/zinsdelen"
)

const (
	mostExercises = 20
	// practiceSentences is how many sentences of a text are tried for exercises.
	practiceSentences = 100
)

func checkLevel(level int) error {
	if level < 0 || level > len(school.Levels()) {
		return refuse(codeInvalid, `"level" kan alleen 1 tot en met %d zijn`, len(school.Levels()))
	}
	return nil
}

// place gives a sentence that starts at a byte the offsets of the client's text.
func (d *openDocument) place(s *zinsdelen.Sentence, start int) {
	s.Move(func(at int) int { return d.Units(start + at) })
}

type partsRequest struct {
	At    *int
	Level int
}

func (s *session) takeApart(d *openDocument, r partsRequest) (any, error) {
	at, err := d.at("at", r.At)
	if err != nil {
		return nil, err
	}
	if err := checkLevel(r.Level); err != nil {
		return nil, err
	}
	sentence := d.SentenceAt(at)
	parts := zinsdelen.Analyse(d.Lexicon(), d.Parse, sentence.Text, r.Level).Taught()
	d.place(&parts, sentence.From)
	return parts, nil
}

type exercisesRequest struct {
	Level int
	Kinds []string
}

type exercise struct {
	span
	school.Task
}

func (s *session) listExercises(d *openDocument, r exercisesRequest) (any, error) {
	if err := checkLevel(r.Level); err != nil {
		return nil, err
	}
	for _, kind := range r.Kinds {
		if !slices.Contains(school.TaskKinds(), kind) {
			return nil, refuse(codeInvalid, "onbekende soort oefening %.40q", kind)
		}
	}
	tutor := school.New(d.Lexicon(), d.Check)
	sentences := slices.Collect(d.Sentences(0, d.Len()))
	var all []exercise
	for _, sentence := range sentences[:min(len(sentences), practiceSentences)] {
		for _, task := range tutor.Tasks(d.Parse, sentence.Text, r.Level) {
			repeats := slices.ContainsFunc(all, func(e exercise) bool { return e.Task.Task == task.Task && e.Sentence == task.Sentence })
			if !repeats && (r.Kinds == nil || slices.Contains(r.Kinds, task.Kind)) {
				all = append(all, exercise{d.span(sentence.From, sentence.To), task})
			}
		}
	}
	return map[string]any{"exercises": mixed(all)}, nil
}

// mixed takes exercises one by one, each time from the sentence and of the kind that have come least.
// A verb is not asked for once its sentence has been shown.
func mixed(all []exercise) []exercise {
	taken := []exercise{}
	for len(all) > 0 && len(taken) < mostExercises {
		wear := func(e exercise) (n int) {
			for _, earlier := range taken {
				if earlier.span == e.span {
					n += 3
				}
				if earlier.Kind == e.Kind {
					n++
				}
				if earlier.Task.Task == e.Task.Task && e.Kind == "parts" {
					n++
				}
			}
			return n
		}
		next := slices.MinFunc(all, func(a, b exercise) int { return wear(a) - wear(b) })
		taken = append(taken, next)
		all = slices.DeleteFunc(all, func(e exercise) bool {
			return e.span == next.span && (e.Kind == "verb" || e.Task.Task == next.Task.Task)
		})
	}
	return taken
}
