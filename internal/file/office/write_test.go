package office

import "testing"

func TestWrittenDOCXReadsBack(t *testing.T) {
	data, err := DOCX([]string{"Beste <w:b/> & co,", " een\ntwee\t&#xA;"})
	if got, _, _ := Text(data); err != nil || got != "Beste <w:b/> & co,\n een\u2028twee\t&#xA;\n" {
		t.Errorf("got %q, %v", got, err)
	}
}
