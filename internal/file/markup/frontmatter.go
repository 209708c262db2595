package markup

import (
	"regexp"
	"strings"
)

var (
	yamlKey  = regexp.MustCompile(`^["']?[\pL_$@][\pL\pN_ .:/@-]{0,40}["']?:(?:\s|$)`)
	jsonHead = regexp.MustCompile(`(?s)^\{\s*"\w+"\s*:.*?\n\}`)
)

// frontMatter returns the size of the YAML, TOML or JSON that opens a source.
// Three dashes can also be a rule, so what follows them must look like YAML.
func frontMatter(source string) int {
	source = withoutLoneCR(source)
	size, fence, keys, others, spaced := 0, "", 0, 0, false
	for whole := range strings.Lines(source) {
		size += len(whole)
		switch line := strings.TrimSpace(whole); {
		case line == "":
			spaced = spaced || fence != "" && keys == 0
		case fence == "" && line != "---" && line != "+++":
			return len(jsonHead.FindString(source))
		case fence == "":
			fence = line
		case line == fence || line == "...":
			if keys == 0 && others > 0 {
				return 0
			}
			return size
		case fence == "+++", yamlKey.MatchString(whole) && (!spaced || line[0] >= 'a'):
			keys++
		case strings.IndexByte(" \t#-]}", whole[0]) >= 0, keys > 0 && !endsSentence(whole):
			others++
		default:
			return 0
		}
	}
	return 0
}

// withoutLoneCR turns each CR that ends a line by itself into LF, which keeps all offsets.
func withoutLoneCR(source string) string {
	if !strings.Contains(source, "\r") {
		return source
	}
	return strings.NewReplacer("\r\n", "\r\n", "\r", "\n").Replace(source)
}
