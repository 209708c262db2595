// Command release builds the archives of a release into dist/. Run it from the
// root of the repository:
//
//	go run ./tools/release v1.0.0 [extension linux/amd64 ...]
package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// maxBinary is the size, in bytes, that the binary is promised to stay under.
const maxBinary = 75_000_000

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 || !regexp.MustCompile(`^v\d+\.\d+\.\d+(-[\w.]+)?$`).MatchString(os.Args[1]) {
		log.Fatal("usage: go run ./tools/release vX.Y.Z [extension | os/arch ...]")
	}
	targets := os.Args[2:]
	if len(targets) == 0 {
		targets = []string{"extension", "linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64"}
	}
	if err := release(os.Args[1], targets); err != nil {
		log.Fatal(err)
	}
}

func release(version string, targets []string) error {
	dir := filepath.Join("dist", version)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	var sums []byte
	for _, target := range targets {
		name, archive, err := packTarget(version, target, dir)
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, name), archive, 0o666); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Printf("%s: %.2f MB\n", filepath.Join(dir, name), float64(len(archive))/1e6)
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), sums, 0o666)
}

// packTarget returns the archive of "extension" or of an os/arch, and its name.
func packTarget(version, target, scratch string) (name string, archive []byte, err error) {
	name = "meelezer-" + version + "-" + strings.ReplaceAll(target, "/", "-")
	if target == "extension" {
		archive, err = packExtension(version)
		return name + ".zip", archive, err
	}
	goos, goarch, _ := strings.Cut(target, "/")
	env := []string{"CGO_ENABLED=0", "GOOS=" + goos, "GOARCH=" + goarch}
	program, suffix, pack := "meelezer", ".tar.gz", packTar
	if goos == "windows" {
		program, suffix, pack = "meelezer.exe", ".zip", packZip
	}
	manual, err := readFiles(".", "LICENSE", "README.md", "docs")
	if err != nil {
		return "", nil, err
	}
	binary, err := build(env, version, filepath.Join(scratch, program))
	if err != nil {
		return "", nil, err
	}
	fmt.Printf("%s: the binary has %.1f MB\n", target, float64(len(binary))/1e6)
	notices, err := readNotices(env)
	if err != nil {
		return "", nil, err
	}
	archive, err = pack(name, append([]file{{program, 0o755, binary}, {"THIRD-PARTY.txt", 0o644, notices}}, manual...))
	return name + suffix, archive, err
}

// packExtension builds the browser extension. Browsers want its manifest at the top of the archive.
func packExtension(version string) ([]byte, error) {
	temp, err := os.MkdirTemp("", "meelezer-extension")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(temp)
	cmd := exec.Command("npm", "run", "--silent", "extension", "--", "--out", temp, "--version", version)
	cmd.Dir, cmd.Stderr = "ui", os.Stderr
	if err := cmd.Run(); err != nil {
		return nil, fmt.Errorf("building the extension, which needs Node: %w", err)
	}
	files, err := readFiles(temp, ".")
	if err != nil {
		return nil, err
	}
	return packZip("", files)
}

func runGo(env []string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), env...), os.Stderr
	out, err := cmd.Output()
	return strings.TrimSpace(string(out)), err
}

func build(env []string, version, temp string) ([]byte, error) {
	defer os.Remove(temp)
	if _, err := runGo(env, "build", "-trimpath", "-ldflags=-s -w -X main.version="+version, "-o", temp, "./cmd/meelezer"); err != nil {
		return nil, err
	}
	binary, err := os.ReadFile(temp)
	if len(binary) > maxBinary {
		return nil, fmt.Errorf("%v: the binary has %d bytes, more than %d", env, len(binary), maxBinary)
	}
	return binary, err
}

// readFiles returns the files at and under some paths in dir.
func readFiles(dir string, roots ...string) ([]file, error) {
	var files []file
	var errs []error
	for _, root := range roots {
		errs = append(errs, fs.WalkDir(os.DirFS(dir), root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(filepath.Join(dir, path))
			files = append(files, file{path, 0o644, data})
			return err
		}))
	}
	return files, errors.Join(errs...)
}

// readNotices joins the licences of Go and of the modules in the binary, which
// ask to be shipped with it.
func readNotices(env []string) ([]byte, error) {
	const format = `{{if .Standard}}Go|{{.Root}}{{else if not .Module.Main}}{{.Module.Path}}|{{.Module.Dir}}{{end}}`
	list, err := runGo(env, "list", "-deps", "-f", format, "./cmd/meelezer")
	if err != nil {
		return nil, err
	}
	isNotice := regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)`).MatchString
	var out bytes.Buffer
	for _, module := range slices.Compact(slices.Sorted(strings.SplitSeq(list, "\n"))) {
		name, dir, _ := strings.Cut(module, "|")
		entries, err := os.ReadDir(dir)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if isNotice(entry.Name()) && !entry.IsDir() {
				text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
				if err != nil {
					return nil, err
				}
				fmt.Fprintf(&out, "== %s: %s\n\n%s\n", name, entry.Name(), text)
			}
		}
	}
	return out.Bytes(), nil
}
