package trainer

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// named returns the name of a step's checkpoint. It holds a hash of the data and the
// seed, so that a run never takes up the work of another.
func (t *Trainer) named(step string) string {
	var run strings.Builder
	fmt.Fprint(&run, t.Seed, t.Epochs, len(t.trees), t.fingerprint(t.From))
	if t.From == nil { // The short round before the long one depends on its length.
		fmt.Fprint(&run, t.Words)
	}
	for _, s := range t.corpus.sources {
		fmt.Fprint(&run, s.name, s.words, s.weight, s.unedited)
	}
	return fmt.Sprintf("%s-%08x", step, counts.Hash(run.String()))
}

// fingerprint tells one model from another by what it makes of a sentence.
func (t *Trainer) fingerprint(m *model.Model) string {
	if m == nil {
		return ""
	}
	return fmt.Sprint(m.Encode(new(nn.Arena), []*model.Word{m.Word(t.lex, "zin")}).TagScores(0))
}

func (t *Trainer) checkpoint(name string) string { return filepath.Join(t.Checkpoints, name+".gob") }

// load reads what save wrote for a step, and reports whether there is any.
func (t *Trainer) load(step string, value any) (bool, error) {
	if t.Checkpoints == "" {
		return false, nil
	}
	data, err := os.ReadFile(t.checkpoint(step))
	if errors.Is(err, fs.ErrNotExist) {
		return false, nil
	} else if err == nil && gob.NewDecoder(bytes.NewReader(data)).Decode(value) != nil {
		err = fmt.Errorf("de tussenstand %s is beschadigd; verwijder hem", t.checkpoint(step))
	}
	return err == nil, err
}

func (t *Trainer) save(step string, value any) error {
	if t.Checkpoints == "" {
		return nil
	}
	var data bytes.Buffer
	if err := errors.Join(gob.NewEncoder(&data).Encode(value), os.MkdirAll(t.Checkpoints, 0o750)); err != nil {
		return err
	}
	return atomicfile.Write(t.checkpoint(step), data.Bytes())
}

// once returns the result of a step from its checkpoint, or else does the work and saves that.
func once[T any](t *Trainer, step string, work func() T) (result T, err error) {
	if found, err := t.load(step, &result); found || err != nil {
		return result, err
	}
	result = work()
	return result, t.save(step, result)
}
