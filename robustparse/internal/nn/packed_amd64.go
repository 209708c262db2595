//go:build !purego

package nn

import "golang.org/x/sys/cpu"

func packs() bool { return vectors() }

func bounds(x []float32) (low, high float32) {
	if !vectors() {
		return boundsPortable(x)
	}
	return boundsAVX(&x[0], len(x))
}

func toBytes(to []byte, x []float32, low, factor float32) {
	if !vectors() {
		toBytesPortable(to, x, low, factor)
		return
	}
	toBytesAVX(&to[0], &x[0], len(to), low, factor)
}

// multiplyBytes adds the product to one row of y or to blockRows, which lie yRow numbers apart.
func multiplyBytes(y []float32, x *byte, strips []byte, scales *scale, yRow, rows, inner int) {
	done, n := 0, len(y)/Lane
	if cpu.X86.HasAVX512VNNI && n > 1 {
		done = n &^ 1
		bytesWide(&y[0], x, &strips[0], scales, yRow, rows, inner, done)
	}
	if done < n {
		bytesAVX(&y[done*Lane], x, &strips[done*(inner*Lane+stripTail)], scales, yRow, rows, inner, n-done)
	}
}

//go:noescape
func boundsAVX(x *float32, n int) (low, high float32)

//go:noescape
func toBytesAVX(to *byte, x *float32, n int, low, factor float32)

//go:noescape
func bytesAVX(y *float32, x, w *byte, scales *scale, yRow, rows, inner, strips int)

// bytesWide is bytesAVX in AVX-512, for an even number of strips.
//
//go:noescape
func bytesWide(y *float32, x, w *byte, scales *scale, yRow, rows, inner, strips int)
