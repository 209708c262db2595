package compat

import (
	"archive/zip"
	"bytes"
	"flag"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

var record = flag.String("record", "", "store what the checkout in this `folder` offers")

const (
	module  = "github.com/meelezer/meelezer"
	apiFile = "testdata/api.zip"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// tree returns the root of the code under test. It lists every folder, or "go test" would not know
// that the result depends on them, and would repeat a cached pass.
func tree(t *testing.T) string {
	if *record != "" {
		return *record
	}
	root := must(filepath.Abs("../.."))
	if err := filepath.WalkDir(root, func(_ string, d fs.DirEntry, err error) error {
		if err == nil && d.IsDir() && (d.Name() == ".git" || d.Name() == "node_modules") {
			return fs.SkipDir
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	return root
}

func TestGoAPI(t *testing.T) {
	loaded := must(packages.Load(&packages.Config{Dir: tree(t), Mode: packages.NeedName | packages.NeedTypes}, "./..."))
	if packages.PrintErrors(loaded) > 0 {
		t.Fatal("the tree does not compile")
	}
	var public []*types.Package
	for _, p := range loaded {
		if p.Name != "main" && !slices.Contains(strings.Split(p.PkgPath, "/"), "internal") {
			public = append(public, p.Types)
		}
	}
	if *record != "" {
		writeAPI(t, public)
	}
	report := apidiff.ModuleChanges(&apidiff.Module{Path: module, Packages: readAPI(t)}, &apidiff.Module{Path: module, Packages: public})
	for _, change := range report.Changes {
		if !change.Compatible {
			t.Error(change.Message)
		}
	}
}

// writeAPI stores the export data of each package under its import path.
func writeAPI(t *testing.T, public []*types.Package) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, p := range public {
		// An empty file set leaves out the places of the declarations, which name local folders.
		if err := gcexportdata.Write(must(archive.Create(p.Path())), token.NewFileSet(), p); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(apiFile, data.Bytes(), 0o644); err != nil {
		t.Fatal(err)
	}
}

func readAPI(t *testing.T) (released []*types.Package) {
	archive := must(zip.OpenReader(apiFile))
	defer archive.Close()
	files, imports := token.NewFileSet(), map[string]*types.Package{}
	for _, f := range archive.File {
		released = append(released, must(gcexportdata.Read(must(f.Open()), files, imports, f.Name)))
	}
	if len(released) == 0 {
		t.Fatal(apiFile, "holds no package")
	}
	return released
}
