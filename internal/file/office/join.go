package office

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
)

const typesPart = "[Content_Types].xml"

var (
	bodyPattern     = regexp.MustCompile(`(?s)^(.*?<w:body>)(.*)(<w:sectPr[ >].*</w:sectPr>|<w:sectPr/>)\s*(</w:body>.*)$`)
	marginReference = regexp.MustCompile(`(<w:(?:header|footer)Reference [^>]*r:id=")([^"]*)`)
	sectionType     = regexp.MustCompile(`<w:type w:val="(continuous|nextColumn)"/>`)
	pageNumbers     = regexp.MustCompile(`<w:pgNumType[^>]*/>`)
	afterNumbers    = regexp.MustCompile(`<w:(cols|formProt|vAlign|noEndnote|titlePg|textDirection|bidi|rtlGutter|docGrid|printerSettings)\b|</w:sectPr>`)
	// These may occur once in a document. A bookmark is left to the first letter.
	uniqueMarkup = regexp.MustCompile(`<w:bookmark(Start|End) [^>]*/>| w14:(paraId|textId)="[^"]*"|<w:id w:val="[^"]*"/>`)
	drawingID    = regexp.MustCompile(`<wp:docPr id="\d+"`)
	noteOrRemark = regexp.MustCompile(`<w:(footnote|endnote|comment)Reference `)
	listUse      = regexp.MustCompile(`<w:numId w:val="(\d+)"`)
	styleUse     = regexp.MustCompile(`<w:pStyle w:val="([^"]*)"`)
)

// A Joiner makes one DOCX file of several that were filled in from the same template.
// Each starts a page, with its own headers and footers and its own page numbers.
type Joiner struct {
	archive  *archive          // the first file
	first    map[string]string // its XML
	main     string
	added    map[string]string // copies of headers and footers
	types    string            // and what must be said of those
	links    string
	body     strings.Builder
	section  string // of the last file, which has not been ended yet
	files    int
	drawings int
}

func errUnjoinable(cause string) error {
	return fmt.Errorf("dit sjabloon heeft %s, en dan kunnen de brieven niet samen in één bestand; maak een bestand voor elke brief", cause)
}

// Add puts a file after those before it.
func (j *Joiner) Add(data []byte) error {
	a, err := open(data, maxUnpacked)
	if err != nil {
		return err
	}
	main, errMain := a.mainPart()
	relations, errRelations := a.relations(main)
	parts, err := a.markupParts()
	if err = cmp.Or(errMain, errRelations, err); err != nil {
		return err
	}
	match := bodyPattern.FindStringSubmatch(parts[main])
	if match == nil {
		return errUnjoinable("een ongewone opbouw")
	}
	content := match[2] + match[3]
	if j.files++; j.files == 1 {
		j.archive, j.first, j.main, j.added = a, parts, main, map[string]string{}
		if noteOrRemark.MatchString(content) {
			return errUnjoinable("noten of opmerkingen")
		} else if j.counts(content) {
			return errUnjoinable("automatische nummering")
		}
	} else {
		j.body.WriteString(`<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>` + j.section + `</w:pPr></w:p>`)
		content = startPage(j.ownMargins(uniqueMarkup.ReplaceAllString(content, ""), parts, relations))
	}
	content = drawingID.ReplaceAllStringFunc(content, func(string) string {
		j.drawings++
		return fmt.Sprintf(`<wp:docPr id="%d"`, 1<<16+j.drawings)
	})
	last := strings.LastIndex(content, "<w:sectPr")
	j.body.WriteString(content[:last])
	if j.section = content[last:]; j.body.Len() > maxUnpacked {
		return errors.New("de brieven zijn samen te groot voor één bestand; splits de lijst")
	}
	return nil
}

// markupParts returns the parts of an archive that are XML.
func (a *archive) markupParts() (map[string]string, error) {
	parts := map[string]string{}
	for _, file := range a.files {
		if kind := path.Ext(file.Name); kind != ".xml" && kind != ".rels" {
			continue
		}
		if a.unpacked += min(file.UncompressedSize64, a.limit+1); a.unpacked > a.limit {
			return nil, errors.New("het bestand is te groot")
		}
		var content strings.Builder
		r, err := file.Open()
		if err == nil {
			_, err = io.Copy(&content, r)
		}
		if err != nil {
			return nil, ErrDamaged
		}
		parts[file.Name] = content.String()
	}
	return parts, nil
}

// counts reports whether content has a numbered list, which would count on in the next letter.
func (j *Joiner) counts(content string) bool {
	element := func(part, name, id, value string) string {
		pattern := `(?s)<w:` + name + ` [^>]*w:` + id + `="` + regexp.QuoteMeta(value) + `".*?</w:` + name + `>`
		return regexp.MustCompile(pattern).FindString(j.first["word/"+part+".xml"])
	}
	used := func(pattern *regexp.Regexp, text string) map[string]bool {
		set := map[string]bool{}
		for _, match := range pattern.FindAllStringSubmatch(text, -1) {
			set[match[1]] = true
		}
		return set
	}
	for style := range used(styleUse, content) {
		content += element("styles", "style", "styleId", style)
	}
	for list := range used(listUse, content) {
		_, abstract, _ := strings.Cut(element("numbering", "num", "numId", list), `abstractNumId w:val="`)
		abstract, _, _ = strings.Cut(abstract, `"`)
		_, format, found := strings.Cut(element("numbering", "abstractNum", "abstractNumId", abstract), `numFmt w:val="`)
		if found && !strings.HasPrefix(format, "bullet") && !strings.HasPrefix(format, "none") {
			return true
		}
	}
	return false
}

// ownMargins makes content refer to copies of those of its headers and footers that differ from the first file's.
func (j *Joiner) ownMargins(content string, parts map[string]string, relations []relation) string {
	return marginReference.ReplaceAllStringFunc(content, func(reference string) string {
		match := marginReference.FindStringSubmatch(reference)
		i := slices.IndexFunc(relations, func(r relation) bool { return r.id == match[2] })
		if i < 0 || parts[relations[i].target] == j.first[relations[i].target] {
			return reference
		}
		r := relations[i]
		id := fmt.Sprintf("brief%d-%d", j.files, i)
		name := path.Join(path.Dir(r.target), id+".xml")
		if _, done := j.added[name]; !done {
			j.added[name] = parts[r.target]
			if links, ok := j.first[linksOf(r.target)]; ok {
				j.added[linksOf(name)] = links
			}
			j.types += `<Override PartName="/` + name + `" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.` + r.kind + `+xml"/>`
			j.links += `<Relationship Id="` + id + `" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/` + r.kind +
				`" Target="` + strings.TrimPrefix(name, path.Dir(j.main)+"/") + `"/>`
		}
		return match[1] + id
	})
}

func linksOf(part string) string { return path.Join(path.Dir(part), "_rels", path.Base(part)+".rels") }

// startPage makes the first section of content start on a new page, which is page 1.
func startPage(content string) string {
	from := strings.Index(content, "<w:sectPr")
	section, rest, found := strings.Cut(content[from:], "</w:sectPr>")
	if !found {
		return content
	}
	section = sectionType.ReplaceAllString(pageNumbers.ReplaceAllString(section, ""), "") + "</w:sectPr>"
	at := afterNumbers.FindStringIndex(section)[0]
	return content[:from] + section[:at] + `<w:pgNumType w:start="1"/>` + section[at:] + rest
}

// File returns the files that were added, as one.
func (j *Joiner) File() ([]byte, error) {
	match := bodyPattern.FindStringSubmatch(j.first[j.main])
	if match == nil {
		return nil, errors.New("er is geen brief")
	}
	parts := maps.Clone(j.added)
	parts[j.main] = match[1] + j.body.String() + j.section + match[4]
	if j.links != "" {
		parts[typesPart] = strings.Replace(j.first[typesPart], "</Types>", j.types+"</Types>", 1)
		parts[linksOf(j.main)] = strings.Replace(j.first[linksOf(j.main)], "</Relationships>", j.links+"</Relationships>", 1)
	}
	return j.archive.repack(parts)
}
