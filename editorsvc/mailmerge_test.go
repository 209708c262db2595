package editorsvc

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/file/office"
)

func TestExportLetter(t *testing.T) {
	c := dial(t, Options{})
	c.send(`{"type":"export","text":"Beste Zoë,\n\nTot <b>gauw</b>.","format":"docx","name":"../groet"}`)
	var file download
	c.expect("export", &file)
	if text, _, err := office.Text(file.Data); file.Name != "groet.docx" || text != "Beste Zoë,\nTot <b>gauw</b>.\n" {
		t.Errorf("got %s with %q, %v", file.Name, text, err)
	}
	c.send(`{"type":"export","text":"Dag.","format":"pdf"}`)
	c.expectError(codeInvalid)
}

func TestMergeLetters(t *testing.T) {
	c := dial(t, Options{})
	merge := func(csv string) {
		c.send(`{"type":"merge","template":"opzegging","values":{"ondertekening":"Kim"},"format":"text","data":` + quote([]byte(csv)) + `}`)
	}
	merge("Naam;Datum;Plaats\r\nZo\xeb;1 juli;Ede\r\nSam;;Ede\r\n")
	var reply mergeReply
	c.expect("merge", &reply)
	if reply.Written != 1 || quote(reply.Problems) != `[{"row":3,"message":"niet ingevuld: datum"}]` || quote(reply.Ignored) != `["Plaats"]` {
		t.Fatalf("got %d letters, %v and %v", reply.Written, reply.Problems, reply.Ignored)
	}
	archive, err := zip.NewReader(bytes.NewReader(reply.Data), int64(len(reply.Data)))
	if err != nil {
		t.Fatal(err)
	}
	if text, err := fs.ReadFile(archive, "opzegging-0002.txt"); !bytes.Contains(text, []byte("Zoë")) || !bytes.Contains(text, []byte("1 juli")) {
		t.Errorf("got %q, %v", text, err)
	}
	merge("Naam\nZoë\n")
	c.expectError(codeRefused)
	merge("Datum\n" + strings.Repeat("1 juli\n", maxMergeRows+1))
	c.expectError(codeLimit)
}

func TestMergePreview(t *testing.T) {
	c := dial(t, Options{})
	c.send(`{"type":"merge","preview":true,"template":"opzegging","blocks":["opzegging"],"values":{"datum":"1 mei"},"mapping":{"datum":2},"data":` +
		quote([]byte("Zaak;Zaak;Einde\na;b;\n")) + `}`)
	var reply mergeReply
	c.expect("merge", &reply)
	if quote(reply.Mapping) != `{"datum":2}` || quote(reply.Borrowed) != `[{"row":2,"field":"datum"}]` || reply.Data != nil || !strings.Contains(quote(reply.Letters), "op 1 mei eindigt") {
		t.Errorf("got %s", quote(reply))
	}
}

func TestReviseAndFallBack(t *testing.T) {
	c := dial(t, Options{})
	c.send(`{"type":"revise","template":"opzegging","blocks":["reden"],"text":"De reden voor mijn besluit is geld. U hoort nog van mij."}`)
	var revised struct {
		Source string
		Values map[string]string
	}
	if c.expect("revise", &revised); revised.Values["reden"] != "geld" {
		t.Errorf("got %v", revised.Values)
	}
	c.send(`{"type":"letter","source":` + quote(revised.Source) + `,"blocks":["reden"],"fallback":{"afzender":"wij"},"values":{"reden":"tijd","afzender":"zij","weg":"x"}}`)
	var reply letterReply
	if c.expect("letter", &reply); reply.Text != "De reden voor ons besluit is tijd. U hoort nog van ons." || !strings.Contains(reply.Refused["afzender"], "zij") {
		t.Errorf("got %q, %v", reply.Text, reply.Refused)
	}
	c.send(`{"type":"revise","template":"opzegging","text":" "}`)
	c.expectError(codeRefused)
}
