package editorsvc

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"time"

	"github.com/meelezer/meelezer/spreadsheet/letter"
	"github.com/meelezer/meelezer/spreadsheet/letter/mailmerge"
)

// A longer list is a job for the command line.
const (
	maxUpload    = 2 << 20 // bytes of a table, or of a letter's text
	maxMergeRows = 2000
	maxMergeSize = 16 << 20 // bytes of all letters together

	maxMergeMarkup = 256 << 20 // bytes of a DOCX template's XML, which is read again for each row
)

// A download is a file for the client to save; JSON carries the data as base64.
type download struct {
	Name string `json:"name"`
	MIME string `json:"mime"`
	Data []byte `json:"data,omitempty"`
}

func newDownload(name string, format mailmerge.Format) download {
	return download{Name: name + format.Extension(), MIME: map[mailmerge.Format]string{
		mailmerge.Text: "text/plain; charset=utf-8",
		mailmerge.HTML: "text/html; charset=utf-8",
		mailmerge.DOCX: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	}[format]}
}

type exportRequest struct {
	letterRequest
	Text   string
	Format mailmerge.Format
}

func (s *session) exportLetter(r exportRequest) (any, error) {
	if len(r.Text) > maxUpload || len(r.Name) > maxName {
		return nil, refuse(codeLimit, "deze tekst is te lang voor een brief")
	}
	file := newDownload(r.fileName("brief"), r.Format)
	var err error
	if r.Text != "" || r.Template == "" && r.Source == "" && len(r.Paper) == 0 {
		s.share.Do(func() { file.Data, err = mailmerge.Render(r.Text, r.Format) })
		return file, err
	}
	c, err := s.compose(r.letterRequest)
	if err == nil {
		s.share.Do(func() { file.Data, err = (&mailmerge.Merge{Template: c.Template, Format: r.Format}).File(c.letter) })
	}
	return file, err
}

type (
	mergeRequest struct {
		letterRequest
		Format                      mailmerge.Format
		Sheet                       string
		Header                      int
		Mapping                     map[string]int // the index of a field's column
		KeepEmpty, Preview, OneFile bool
		Data                        []byte
	}
	mergeReply struct {
		download
		Written  int                `json:"written"`
		Problems []rowProblem       `json:"problems"`
		Borrowed []borrowedValue    `json:"borrowed"`
		Ignored  []string           `json:"ignored"`
		Sheet    string             `json:"sheet,omitempty"`
		Sheets   []string           `json:"sheets,omitempty"`
		Header   int                `json:"header"`
		Columns  []mailmerge.Column `json:"columns"`
		Mapping  map[string]int     `json:"mapping"`
		Letters  []rowLetter        `json:"letters,omitempty"`
	}
	rowProblem struct {
		Row     int    `json:"row"`
		Message string `json:"message"`
	}
	borrowedValue struct {
		Row   int    `json:"row"`
		Field string `json:"field"`
	}
	rowLetter struct {
		Row  int    `json:"row"`
		Text string `json:"text"`
		filling

		letter *letter.Letter
		name   string
	}
)

func (s *session) mergeLetters(r mergeRequest) (any, error) {
	var t *letter.Template
	var err error
	if s.share.Do(func() { t, err = s.server.template(r.letterRequest) }); err != nil {
		return nil, err
	}
	if len(r.Data) > maxUpload {
		return nil, refuse(codeLimit, "de lijst mag hier hoogstens %d MB groot zijn", maxUpload>>20)
	}
	merge := &mailmerge.Merge{
		Composer: s.server.composerFor(r.letterRequest), Template: t, Blocks: r.Blocks, Values: r.Values, Format: r.Format, KeepEmpty: r.KeepEmpty,
	}
	var list *mailmerge.List
	var table *mailmerge.Table
	s.share.Do(func() {
		if list, table, err = r.read(t); err == nil && !r.Preview {
			err = merge.Validate(table)
		}
	})
	switch {
	case err != nil:
		return nil, refuse(codeRefused, "%v", err)
	case len(table.Rows) > maxMergeRows:
		return nil, refuse(codeLimit, "de lijst mag hier hoogstens %d rijen hebben; splits hem, of gebruik 'meelezer letter'", maxMergeRows)
	case markupSize(r.Paper)*len(table.Rows) > maxMergeMarkup:
		return nil, refuse(codeLimit, "met dit Word-sjabloon is de lijst hier te lang; splits hem, of gebruik 'meelezer letter'")
	}
	reply := &mergeReply{
		Problems: []rowProblem{}, Borrowed: []borrowedValue{}, Ignored: append([]string{}, table.Ignored...),
		Sheet: list.Sheet, Sheets: list.Sheets, Header: list.Header, Columns: list.Columns, Mapping: map[string]int{},
	}
	for i, name := range table.Fields {
		reply.Mapping[name] = table.Columns[i]
	}
	letters, err := s.composeRows(merge, table, reply)
	switch {
	case err != nil:
	case r.Preview:
		reply.Letters = letters
	case r.OneFile:
		err = s.joinLetters(merge, letters, reply)
	default:
		err = s.packLetters(merge, letters, reply)
	}
	return reply, err
}

func markupSize(paper []byte) (size int) {
	if archive, err := zip.NewReader(bytes.NewReader(paper), int64(len(paper))); err == nil {
		for _, file := range archive.File {
			if strings.HasSuffix(strings.ToLower(file.Name), ".xml") {
				size += int(min(file.UncompressedSize64, maxMergeMarkup+1))
			}
		}
	}
	return size
}

// read returns the list of a request, with its columns given to fields.
func (r mergeRequest) read(t *letter.Template) (*mailmerge.List, *mailmerge.Table, error) {
	list, err := mailmerge.ReadList(r.Data, t, r.Sheet, r.Header)
	if err != nil {
		return nil, nil, err
	}
	chosen, named := map[string]int{}, map[string]bool{}
	for _, c := range list.Columns {
		if r.Preview && named[c.Field] { // Which of two it is, is for the clerk to say.
			chosen[c.Field] = -1
		}
		named[c.Field] = true
	}
	for name, column := range r.Mapping {
		f, ok := t.Field(name)
		if chosen[f.Name] = column; !ok {
			return nil, nil, fmt.Errorf("het sjabloon heeft geen veld %.100q", name)
		}
	}
	table, err := list.Table(chosen)
	return list, table, err
}

var errLargeMerge = refuse(codeLimit, "de brieven zijn samen groter dan %d MB; splits de lijst", maxMergeSize>>20)

// composeRows takes a turn for each row, so that other writers get theirs in between.
func (s *session) composeRows(merge *mailmerge.Merge, table *mailmerge.Table, reply *mergeReply) (letters []rowLetter, _ error) {
	size := 0
	for _, row := range table.Rows {
		if s.gone() {
			return nil, nil
		}
		var l *letter.Letter
		var err error
		if s.share.Do(func() { l, err = merge.Compose(row) }); err != nil {
			reply.Problems = append(reply.Problems, rowProblem{row.Number, err.Error()})
			continue
		}
		size += len(l.Text)
		for _, value := range l.Values {
			size += len(value)
		}
		if size > maxMergeSize {
			return nil, errLargeMerge
		}
		for _, field := range row.Borrowed(l) {
			reply.Borrowed = append(reply.Borrowed, borrowedValue{row.Number, field})
		}
		letters = append(letters, rowLetter{row.Number, l.Text, fillingOf(l, unitsIn(l.Text)), l, merge.FileName(row)})
	}
	return letters, nil
}

func (s *session) joinLetters(merge *mailmerge.Merge, rows []rowLetter, reply *mergeReply) (err error) {
	reply.download, reply.Written = newDownload(merge.Template.ID, merge.Format), len(rows)
	var letters []*letter.Letter
	for _, row := range rows {
		letters = append(letters, row.letter)
	}
	if letters != nil {
		s.share.Do(func() { reply.Data, err = merge.File(letters...) })
	}
	if len(reply.Data) > maxMergeSize {
		return errLargeMerge
	}
	return err
}

func (s *session) packLetters(merge *mailmerge.Merge, rows []rowLetter, reply *mergeReply) error {
	reply.Name, reply.MIME = merge.Template.ID+".zip", "application/zip"
	var packed bytes.Buffer
	archive, size := zip.NewWriter(&packed), 0
	for _, row := range rows {
		if s.gone() {
			break
		}
		var data []byte
		var err error
		if s.share.Do(func() { data, err = merge.File(row.letter) }); err != nil {
			reply.Problems = append(reply.Problems, rowProblem{row.Row, err.Error()})
			continue
		}
		if size += len(data); size > maxMergeSize {
			return errLargeMerge
		}
		w, err := archive.CreateHeader(&zip.FileHeader{Name: row.name, Modified: time.Now()})
		if err == nil {
			_, err = w.Write(data)
		}
		if err != nil {
			return err
		}
		reply.Written++
	}
	err := archive.Close()
	if reply.Written > 0 {
		reply.Data = packed.Bytes()
	}
	return err
}
