package fair

import (
	"errors"
	"io"
	"slices"
	"sync/atomic"
)

// The errors of [Budget.ReadAll].
var (
	ErrTooLong = errors.New("het bericht is te groot")
	ErrFull    = errors.New("de server is vol; probeer het straks opnieuw")
)

// A Budget is an amount that all clients draw on. It is safe for concurrent use.
type Budget struct {
	Max  int
	used atomic.Int64
}

// Take takes n if that much is left.
func (b *Budget) Take(n int) bool {
	if n > 0 && b.used.Add(int64(n)) > int64(b.Max) {
		b.Give(n)
		return false
	}
	return true
}

// Give returns what was taken.
func (b *Budget) Give(n int) { b.used.Add(-int64(n)) }

// Used returns how much is taken.
func (b *Budget) Used() int { return int(b.used.Load()) }

// free is the size up to which a message costs nothing, so that typing goes on
// while large messages have used up the budget.
const free = 16 << 10

// ReadAll reads up to limit bytes and pays for them as they arrive. The caller
// hands the result to [Budget.Release].
func (b *Budget) ReadAll(r io.Reader, limit int) ([]byte, error) {
	data := make([]byte, 0, 512)
	for {
		n, err := r.Read(data[len(data):cap(data)])
		switch {
		case len(data)+n > limit:
			err = ErrTooLong
		case !b.Take(price(len(data)+n) - price(len(data))):
			err = ErrFull
		default:
			data = slices.Grow(data[:len(data)+n], 1)
		}
		if errors.Is(err, io.EOF) {
			return data, nil
		}
		if err != nil {
			b.Release(data)
			return nil, err
		}
	}
}

// Release gives back what [Budget.ReadAll] took.
func (b *Budget) Release(data []byte) { b.Give(price(len(data))) }

func price(size int) int { return max(0, size-free) }
