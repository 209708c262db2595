package editorsvc

import "github.com/meelezer/meelezer/check/readability"

// maxMeasured bounds the text of one request in bytes, since the connection waits while it is parsed.
const maxMeasured = 300_000

type (
	readabilityReply struct {
		readability.Report
		Source  string         `json:"source"`
		Limits  string         `json:"limits"`
		Hardest []hardSentence `json:"hardest"`
	}
	hardSentence struct {
		span
		Text    string   `json:"text"`
		Reasons []string `json:"reasons"`
	}
)

func (s *session) measure(d *openDocument, _ struct{}) (any, error) {
	if d.Len() > maxMeasured {
		return nil, refuse(codeLimit, "deze tekst is te lang om hier te meten; gebruik ‘meelezer readability’")
	}
	meter := readability.NewMeter(d.Lexicon())
	for sentence := range d.Sentences(0, d.Len()) {
		parse := d.Check(sentence.Text).Parse
		d.Schedule(func() { meter.Add(sentence.From, sentence.Text, parse) })
	}
	reply := readabilityReply{meter.Report(), readability.Source, readability.Limits, []hardSentence{}}
	for _, h := range reply.Report.Hardest {
		reply.Hardest = append(reply.Hardest, hardSentence{d.span(h.From, h.To), h.Text, h.Reasons})
	}
	return reply, nil
}
