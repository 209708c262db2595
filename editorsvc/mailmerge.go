package editorsvc

import (
	"archive/zip"
	"bytes"
	"cmp"
	"path"
	"strings"
	"time"

	"github.com/meelezer/meelezer/spreadsheet/letter/mailmerge"
)

// A longer list is a job for the command line.
const (
	maxUpload    = 2 << 20 // bytes of a table, or of a letter's text
	maxMergeRows = 2000
	maxMergeSize = 16 << 20 // bytes of all letters together
)

// A download is a file for the client to save; JSON carries the data as base64.
type download struct {
	Name string `json:"name"`
	MIME string `json:"mime"`
	Data []byte `json:"data,omitempty"`
}

type exportRequest struct {
	Text, Name string
	Format     mailmerge.Format
}

func (s *session) exportLetter(r exportRequest) (any, error) {
	if len(r.Text) > maxUpload || len(r.Name) > maxName {
		return nil, refuse(codeLimit, "deze tekst is te lang voor een brief")
	}
	file := download{Name: path.Base(cmp.Or(strings.ReplaceAll(r.Name, `\`, "/"), "brief")) + r.Format.Extension()}
	file.MIME = map[mailmerge.Format]string{
		mailmerge.Text: "text/plain; charset=utf-8",
		mailmerge.HTML: "text/html; charset=utf-8",
		mailmerge.DOCX: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	}[r.Format]
	var err error
	s.schedule(func() { file.Data, err = mailmerge.Render(r.Text, r.Format) })
	return file, err
}

type (
	mergeRequest struct {
		letterRequest
		Format mailmerge.Format
		Sheet  string
		Data   []byte
	}
	mergeReply struct {
		download
		Written  int          `json:"written"`
		Problems []rowProblem `json:"problems"`
		Ignored  []string     `json:"ignored"`
		Sheet    string       `json:"sheet,omitempty"`
	}
	rowProblem struct {
		Row     int    `json:"row"`
		Message string `json:"message"`
	}
)

func (s *session) mergeLetters(r mergeRequest) (any, error) {
	t, err := s.server.template(r.letterRequest)
	if err != nil {
		return nil, err
	}
	if len(r.Data) > maxUpload {
		return nil, refuse(codeLimit, "de lijst mag hier hoogstens %d MB groot zijn", maxUpload>>20)
	}
	merge := &mailmerge.Merge{Composer: s.server.composerFor(r.letterRequest), Template: t, Blocks: r.Blocks, Values: r.Values, Format: r.Format}
	var table *mailmerge.Table
	s.schedule(func() {
		if table, err = mailmerge.ReadTable(r.Data, t, r.Sheet); err == nil {
			err = merge.Validate(table)
		}
	})
	switch {
	case err != nil:
		return nil, refuse(codeRefused, "%v", err)
	case len(table.Rows) > maxMergeRows:
		return nil, refuse(codeLimit, "de lijst mag hier hoogstens %d rijen hebben; splits hem, of gebruik 'meelezer letter'", maxMergeRows)
	}
	return s.packLetters(merge, table)
}

// packLetters takes a turn for each row, so that other writers get theirs in between.
func (s *session) packLetters(merge *mailmerge.Merge, table *mailmerge.Table) (any, error) {
	reply := mergeReply{Problems: []rowProblem{}, Ignored: append([]string{}, table.Ignored...), Sheet: table.Sheet}
	reply.Name, reply.MIME = merge.Template.ID+".zip", "application/zip"
	var packed bytes.Buffer
	archive, size := zip.NewWriter(&packed), 0
	for _, row := range table.Rows {
		if s.gone() {
			break
		}
		var data []byte
		var err error
		if s.schedule(func() { data, err = merge.Letter(row) }); err != nil {
			reply.Problems = append(reply.Problems, rowProblem{row.Number, err.Error()})
			continue
		}
		if size += len(data); size > maxMergeSize {
			return nil, refuse(codeLimit, "de brieven zijn samen groter dan %d MB; splits de lijst", maxMergeSize>>20)
		}
		w, err := archive.CreateHeader(&zip.FileHeader{Name: merge.FileName(row), Modified: time.Now()})
		if err == nil {
			_, err = w.Write(data)
		}
		if err != nil {
			return nil, err
		}
		reply.Written++
	}
	err := archive.Close()
	if reply.Written > 0 {
		reply.Data = packed.Bytes()
	}
	return reply, err
}
