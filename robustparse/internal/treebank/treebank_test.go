package treebank_test

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/robustparse/internal/treebank"
)

// alpino has a relative clause with a co-indexed subject, a loose part and a Latin-1 letter.
const alpino = `<?xml version="1.0" encoding="ISO-8859-1"?>
<alpino_ds><node cat="top" rel="top">
  <node rel="--" begin="0" word="H` + "\xe9" + `" lemma="hee" postag="TSW()"/>
  <node rel="--" begin="1" word="," lemma="," postag="LET()"/>
  <node rel="--" cat="np">
    <node rel="mod" cat="rel">
      <node rel="rhd" index="1" begin="3" word="die" lemma="die" postag="VNW(betr,pron,stan,vol,persoon,getal)"/>
      <node rel="body" cat="ssub">
        <node rel="su" index="1"/>
        <node rel="hd" begin="4" word="opbelt" lemma="op_bellen" postag="WW(pv,tgw,met-t)"/>
      </node>
    </node>
    <node rel="hd" begin="2" word="man" lemma="man" postag="NOUN"/>
  </node>
</node></alpino_ds>`

const conllu = `# sent_id = a/1.xml
1	Hé	hee	_	TSW()	_	3	dp	_	_
2	,	,	_	LET()	_	1	punct	_	_
3	man	man	_	_	_	0	ROOT	_	_
4	die	die	_	VNW(betr,pron,stan,vol,persoon,getal)	_	3	mod	5:su	_
5	opbelt	op_bellen	_	WW(pv,tgw,met-t)	_	4	body	_	_

`

func write(t *testing.T, dir, name, content string) string {
	path := filepath.Join(dir, name)
	if os.MkdirAll(filepath.Dir(path), 0o777) != nil || os.WriteFile(path, []byte(content), 0o666) != nil {
		t.Fatal("cannot write", path)
	}
	return path
}

func archive(t *testing.T, name, content string) string {
	var b bytes.Buffer
	zipped := gzip.NewWriter(&b)
	packed := tar.NewWriter(zipped)
	if err := packed.WriteHeader(&tar.Header{Name: name, Size: int64(len(content))}); err != nil {
		t.Fatal(err)
	}
	if _, err := packed.Write([]byte(content)); err != nil || packed.Close() != nil || zipped.Close() != nil {
		t.Fatal("cannot pack", err)
	}
	return b.String()
}

func TestEverySourceGivesTheSameTree(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "folder/a/1.xml", alpino)
	write(t, dir, "folder/README", "no tree")
	for _, path := range []string{
		filepath.Join(dir, "folder"),
		write(t, dir, "trees.tar.gz", archive(t, "./a/1.xml", alpino)),
		write(t, dir, "trees.conllu", "\ufeff"+strings.ReplaceAll(strings.TrimSpace(conllu), "\n", "\r\n")),
	} {
		trees, err := treebank.Read(path)
		if err != nil || len(trees) != 1 {
			t.Fatalf("%s: %d trees, %v", path, len(trees), err)
		}
		if diff := cmp.Diff(conllu, string(treebank.AppendCoNLLU(nil, &trees[0]))); diff != "" {
			t.Errorf("%s: %s", path, diff)
		}
	}
}

func TestBadInputSaysWhy(t *testing.T) {
	for _, c := range [][3]string{
		{"a.xml", alpino[:300], "geen geldige Alpino-XML"},
		{"a.xml", strings.Replace(alpino, "ISO-8859-1", "KOI8-R", 1), "onbekende codering"},
		{"a.xml", "<html/>", "geen bomen gevonden"},
		{"a.tar.gz", archive(t, "1.xml", alpino)[:40], "beschadigd archief"},
		{"a.conllu", "1 Hé hee", "regel 1: CoNLL-U heeft 10 kolommen"},
		{"a.conllu", strings.Replace(conllu, "\t4\tbody", "\t9\tbody", 1), "woord 5 heeft een hoofd buiten de zin"},
		{"a.conllu", strings.Replace(conllu, "\t3\tmod", "\t5\tmod", 1), "lopen in een kring"},
		{"a.conllu", strings.Replace(conllu, "\t3\tdp", "\t0\tdp", 1), "precies één woord"},
	} {
		if _, err := treebank.Read(write(t, t.TempDir(), c[0], c[1])); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("got %v, want %q", err, c[2])
		}
	}
}

func FuzzAlpino(f *testing.F) {
	f.Add(alpino)
	f.Fuzz(func(t *testing.T, xml string) {
		trees, _ := treebank.ReadAlpino(strings.NewReader(xml), "a")
		for _, tree := range trees {
			roots := tree.Dependents(-1)
			for i := range tree.Words {
				if len(roots) != 1 || !tree.Dominates(roots[0], i) {
					t.Fatalf("no tree: %+v", tree)
				}
			}
		}
	})
}

// FuzzCoNLLU holds every tree that is accepted to being read again as it is written.
func FuzzCoNLLU(f *testing.F) {
	f.Add(conllu)
	f.Fuzz(func(t *testing.T, text string) {
		trees, _ := treebank.ReadCoNLLU(strings.NewReader(text), "a")
		for _, tree := range trees {
			written := treebank.AppendCoNLLU(nil, &tree)
			again, err := treebank.ReadCoNLLU(bytes.NewReader(written), "a")
			if err != nil || len(again) != 1 || len(again[0].Words) != len(tree.Words) {
				t.Fatalf("%q came back as %+v, %v", written, again, err)
			}
		}
	})
}
