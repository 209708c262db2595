package model

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"os"
	"strings"
	"unsafe"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A model file is the magic, a version, a CRC-32 of the rest, and then sections,
// each after its length. docs/parser.md describes them.
const (
	magic    = "meelezer model\n"
	version  = 2
	sections = 7
)

var errDamaged = errors.New("het model is beschadigd")

// Marshal returns the model as a file.
func (m *Model) Marshal() ([]byte, error) {
	header, err := json.Marshal(m.Header)
	if err != nil {
		return nil, err
	}
	var weights, body []byte
	for _, values := range m.weights() {
		weights = quantize(weights, values)
	}
	for _, s := range [sections]string{string(header), m.Vocabulary.words, m.Vocabulary.vectors, string(weights), string(m.Preferences), string(m.Patterns), string(m.Pairs)} {
		body = append(binary.LittleEndian.AppendUint32(body, uint32(len(s))), s...)
	}
	file := binary.LittleEndian.AppendUint32([]byte(magic), version)
	return append(binary.LittleEndian.AppendUint32(file, crc32.ChecksumIEEE(body)), body...), nil
}

// Load reads the model in a file.
func Load(path string) (*Model, error) {
	file, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	m, err := Unmarshal(string(file))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return m, nil
}

// Unmarshal reads a model file. The large tables stay in place.
func Unmarshal(file string) (*Model, error) {
	rest, ok := strings.CutPrefix(file, magic)
	switch {
	case !ok:
		return nil, errors.New("dit is geen model van Meelezer")
	case len(rest) < 8:
		return nil, errDamaged
	case number(rest) > version:
		return nil, fmt.Errorf("het model heeft versie %d; deze Meelezer leest tot en met versie %d", number(rest), version)
	case number(rest[4:]) != crc32.ChecksumIEEE(unsafe.Slice(unsafe.StringData(rest), len(rest))[8:]):
		return nil, errDamaged
	}
	rest = rest[8:]
	var s [sections]string
	for i := range s {
		if len(rest) < 4 || uint64(number(rest)) > uint64(len(rest)-4) {
			return nil, errDamaged
		}
		s[i], rest = rest[4:][:number(rest)], rest[4:][number(rest):]
	}
	h := Header{Shape: version1}
	if json.Unmarshal([]byte(s[0]), &h) != nil || h.Shape != version1 && h.Shape != Current() || len(h.Tags) == 0 || len(h.Tags) > tagRoom || len(h.Labels) == 0 || len(h.Labels) > MaxLabels ||
		(s[1] != "" && !strings.HasSuffix(s[1], "\n")) || strings.Count(s[1], "\n")*VectorWidth != len(s[2]) {
		return nil, errDamaged
	}
	m := New(h, NewVocabulary(s[1], s[2]))
	m.Preferences, m.Patterns, m.Pairs = counts.Table(s[4]), counts.Table(s[5]), counts.Table(s[6])
	weights := s[3]
	for _, values := range m.weights() {
		if weights, ok = restore(values, weights); !ok {
			return nil, errDamaged
		}
	}
	dense, _ := m.parts()
	for _, d := range dense {
		d.Pack()
	}
	m.common = new(commonWords)
	return m, nil
}

func number(s string) uint32 { return binary.LittleEndian.Uint32([]byte(s[:4])) }

func (m *Model) weights() (all [][]float32) {
	dense, tables := m.parts()
	for _, d := range dense {
		all = append(all, d.W.Values, d.B.Values)
	}
	for _, t := range tables {
		all = append(all, t.Values)
	}
	return all
}

// A block is a Lane of weights: the upper half of a float32, and signed bytes to multiply by it.
const blockSize = 2 + nn.Lane

func quantize(file []byte, values []float32) []byte {
	for ; len(values) > 0; values = values[nn.Lane:] {
		largest := float32(1e-6)
		for _, v := range values[:nn.Lane] {
			largest = max(largest, v, -v)
		}
		upper := (math.Float32bits(largest/127) + 0xffff) >> 16
		file = binary.LittleEndian.AppendUint16(file, uint16(upper))
		for _, v := range values[:nn.Lane] {
			file = append(file, byte(int8(math.Round(float64(v/math.Float32frombits(upper<<16))))))
		}
	}
	return file
}

func restore(values []float32, file string) (rest string, ok bool) {
	if len(file) < len(values)/nn.Lane*blockSize {
		return "", false
	}
	for ; len(values) > 0; values, file = values[nn.Lane:], file[blockSize:] {
		block := file[:blockSize]
		scale := math.Float32frombits(uint32(block[0])<<16 | uint32(block[1])<<24)
		if !(scale < 1e3 && scale > 0) {
			return "", false
		}
		for i := range values[:nn.Lane] {
			values[i] = scale * float32(int8(block[2+i]))
		}
	}
	return file, true
}
