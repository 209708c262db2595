//go:build !purego

#include "textflag.h"

// Go's assembler lacks these instructions on four floats. They take the numbers of registers, the result first.
// Each kernel rounds at the same steps as its AVX2 twin, so the network gives the same numbers on both.
#define OP(code, d, n, m) WORD $(code | (m)<<16 | (n)<<5 | (d))
#define FADD(d, n, m) OP(0x4E20D400, d, n, m)
#define FSUB(d, n, m) OP(0x4EA0D400, d, n, m)
#define FMUL(d, n, m) OP(0x6E20DC00, d, n, m)
#define FDIV(d, n, m) OP(0x6E20FC00, d, n, m)
#define FMAX(d, n, m) OP(0x4E20F400, d, n, m)
#define FMIN(d, n, m) OP(0x4EA0F400, d, n, m)
#define FMLA(d, n, m) OP(0x4E20CC00, d, n, m)
#define FADDP(d, n, m) OP(0x6E20D400, d, n, m)
#define FMAXV(d, n) OP(0x6E30F800, d, n, 0)
#define FMINV(d, n) OP(0x6EB0F800, d, n, 0)
#define FCVTNS(d, n) OP(0x4E21A800, d, n, 0)
#define SCVTF(d, n) OP(0x4E21D800, d, n, 0)
#define MOVE(d, n) OP(0x4EA01C00, d, n, n)
#define ZERO(d) OP(0x6E201C00, d, d, d)

// SDOT adds to each number of d four bytes of n times the four bytes at a place in m.
#define SDOT(d, n, m, at) OP(0x4F80E000 | ((at)&1)<<21 | ((at)>>1)<<11, d, n, m)

// EACH does an instruction for the four registers that hold a Lane.
#define EACH(op, d, n, m, step) \
	op(d, n, m); \
	op(d+1, n+1, m+step); \
	op(d+2, n+2, m+2*step); \
	op(d+3, n+3, m+3*step)

#define ZEROS(d) ZERO(d); ZERO(d+1); ZERO(d+2); ZERO(d+3)

// func addNEON(y, x *float32, n int, a float32)
TEXT ·addNEON(SB), NOSPLIT, $0-28
	MOVD  y+0(FP), R0
	MOVD  x+8(FP), R1
	MOVD  n+16(FP), R2
	FMOVS a+24(FP), F8
	VDUP  V8.S[0], V8.S4

loop:
	VLD1   (R0), [V0.S4, V1.S4, V2.S4, V3.S4]
	VLD1.P 64(R1), [V4.S4, V5.S4, V6.S4, V7.S4]
	EACH(FMLA, 0, 4, 8, 0)
	VST1.P [V0.S4, V1.S4, V2.S4, V3.S4], 64(R0)
	SUBS   $16, R2
	BGT    loop
	RET

// func dotNEON(x, y *float32, n int) float32
TEXT ·dotNEON(SB), NOSPLIT, $0-28
	MOVD x+0(FP), R0
	MOVD y+8(FP), R1
	MOVD n+16(FP), R2
	ZEROS(0)

loop:
	VLD1.P 64(R0), [V4.S4, V5.S4, V6.S4, V7.S4]
	VLD1.P 64(R1), [V8.S4, V9.S4, V10.S4, V11.S4]
	EACH(FMLA, 0, 4, 8, 1)
	SUBS   $16, R2
	BGT    loop
	FADD(0, 0, 2)
	FADD(1, 1, 3)
	FADD(0, 0, 1)
	FADDP(0, 0, 0)
	FADDP(0, 0, 0)
	FMOVS  F0, ret+24(FP)
	RET

#define CONSTANT(value, f, v) \
	FMOVS $(value), f; \
	VDUP  v.S[0], v.S4

// TANH replaces x by its hyperbolic tangent; the formula is that of tanh.
#define TANH(x) \
	FMIN(x, x, 16); \
	FMAX(x, x, 17); \
	FMUL(8, x, x); \
	FADD(9, 8, 20); \
	MOVE(10, 19); \
	FMLA(10, 9, 8); \
	MOVE(9, 18); \
	FMLA(9, 10, 8); \
	FMUL(9, 9, x); \
	MOVE(11, 22); \
	FMLA(11, 23, 8); \
	MOVE(12, 21); \
	FMLA(12, 11, 8); \
	MOVE(11, 18); \
	FMLA(11, 12, 8); \
	FDIV(x, 9, 11)

#define GATE(at, v, x) \
	VLD1   (at), [v.S4]; \
	TANH(x); \
	VST1.P [v.S4], 16(at)

// func cellNEON(gates, old, cell, squashed, state *float32, n int)
TEXT ·cellNEON(SB), NOSPLIT, $0-48
	MOVD gates+0(FP), R0
	MOVD old+8(FP), R4
	MOVD cell+16(FP), R5
	MOVD squashed+24(FP), R6
	MOVD state+32(FP), R7
	MOVD n+40(FP), R8
	ADD  R8<<2, R0, R1
	ADD  R8<<2, R1, R2
	ADD  R8<<2, R2, R3
	CONSTANT(4.97, F16, V16)
	CONSTANT(-4.97, F17, V17)
	CONSTANT(135135.0, F18, V18)
	CONSTANT(17325.0, F19, V19)
	CONSTANT(378.0, F20, V20)
	CONSTANT(62370.0, F21, V21)
	CONSTANT(3150.0, F22, V22)
	CONSTANT(28.0, F23, V23)
	CONSTANT(0.5, F24, V24)

loop:
	GATE(R0, V0, 0)
	GATE(R1, V1, 1)
	GATE(R2, V2, 2)
	GATE(R3, V3, 3)
	VLD1.P 16(R4), [V4.S4]
	FMLA(3, 0, 3)
	FMLA(4, 1, 4)
	FADD(4, 4, 3)
	FMUL(4, 4, 24)
	VST1.P [V4.S4], 16(R5)
	TANH(4)
	VST1.P [V4.S4], 16(R6)
	FMLA(4, 2, 4)
	FMUL(4, 4, 24)
	VST1.P [V4.S4], 16(R7)
	SUBS   $4, R8
	BGT    loop
	RET

// func boundsNEON(x *float32, n int) (low, high float32)
TEXT ·boundsNEON(SB), NOSPLIT, $0-24
	MOVD x+0(FP), R0
	MOVD n+8(FP), R1
	VLD1 (R0), [V0.S4]
	MOVE(1, 0)

loop:
	VLD1.P 32(R0), [V2.S4, V3.S4]
	FMIN(4, 2, 3)
	FMAX(5, 2, 3)
	FMIN(0, 0, 4)
	FMAX(1, 1, 5)
	SUBS   $8, R1
	BGT    loop
	FMINV(0, 0)
	FMAXV(1, 1)
	FMOVS  F0, low+16(FP)
	FMOVS  F1, high+20(FP)
	RET

#define WHOLE(d, n, m) FCVTNS(d, n)

// func toBytesNEON(to *byte, x *float32, n int, low, factor float32)
TEXT ·toBytesNEON(SB), NOSPLIT, $0-32
	MOVD  to+0(FP), R0
	MOVD  x+8(FP), R1
	MOVD  n+16(FP), R2
	FMOVS low+24(FP), F4
	FMOVS factor+28(FP), F5
	VDUP  V4.S[0], V4.S4
	VDUP  V5.S[0], V5.S4

loop:
	VLD1.P 64(R1), [V0.S4, V1.S4, V2.S4, V3.S4]
	EACH(FSUB, 0, 0, 4, 0)
	EACH(FMUL, 0, 0, 5, 0)
	EACH(WHOLE, 0, 0, 0, 0)
	VUZP1  V1.H8, V0.H8, V0.H8
	VUZP1  V3.H8, V2.H8, V2.H8
	VUZP1  V2.B16, V0.B16, V0.B16
	VST1.P [V0.B16], 16(R0)
	SUBS   $16, R2
	BGT    loop
	RET

// The product keeps the sums of four rows in V0 to V15, weights in V16 to V19, and 16 inputs of each row from V20 on.
#define WEIGHTS VLD1.P 64(R2), [V16.B16, V17.B16, V18.B16, V19.B16]

#define ROW(row, at) \
	SDOT(4*row, 16, 20+row, at); \
	SDOT(4*row+1, 17, 20+row, at); \
	SDOT(4*row+2, 18, 20+row, at); \
	SDOT(4*row+3, 19, 20+row, at)

#define BLOCK(at) WEIGHTS; ROW(0, at); ROW(1, at); ROW(2, at); ROW(3, at)

// TAIL loads the columns' units and sums.
#define TAIL \
	WEIGHTS; \
	VLD1.P 64(R2), [V20.S4, V21.S4, V22.S4, V23.S4]; \
	MOVD   R0, R9; \
	MOVD   R3, R10

#define FLOAT(d, n, m) SCVTF(d, n)

#define FINISH(row) \
	VLD2R.P 8(R10), [V28.S4, V29.S4]; \
	VLD1    (R9), [V24.S4, V25.S4, V26.S4, V27.S4]; \
	EACH(FLOAT, 4*row, 4*row, 0, 0); \
	EACH(FMUL, 4*row, 4*row, 16, 1); \
	EACH(FMLA, 24, 20, 29, 0); \
	EACH(FMLA, 24, 4*row, 28, 0); \
	VST1    [V24.S4, V25.S4, V26.S4, V27.S4], (R9); \
	ADD     R4<<2, R9

// func bytesNEON(y *float32, x, w *byte, scales *scale, yRow, rows, inner, strips int)
TEXT ·bytesNEON(SB), NOSPLIT, $0-64
	MOVD y+0(FP), R0
	MOVD w+16(FP), R2
	MOVD scales+24(FP), R3
	MOVD yRow+32(FP), R4
	MOVD rows+40(FP), R5
	MOVD inner+48(FP), R6
	MOVD strips+56(FP), R7

strip:
	MOVD x+8(FP), R11
	MOVD R6, R8
	ZEROS(0)
	CMP  $1, R5
	BEQ  one
	ADD  R6, R11, R12
	ADD  R6, R12, R13
	ADD  R6, R13, R14
	ZEROS(4)
	ZEROS(8)
	ZEROS(12)

block:
	VLD1.P 16(R11), [V20.B16]
	VLD1.P 16(R12), [V21.B16]
	VLD1.P 16(R13), [V22.B16]
	VLD1.P 16(R14), [V23.B16]
	BLOCK(0)
	BLOCK(1)
	BLOCK(2)
	BLOCK(3)
	SUBS   $16, R8
	BGT    block
	TAIL
	FINISH(0)
	FINISH(1)
	FINISH(2)
	FINISH(3)
	B      next

one:
	VLD1.P 16(R11), [V20.B16]
	WEIGHTS; ROW(0, 0)
	WEIGHTS; ROW(0, 1)
	WEIGHTS; ROW(0, 2)
	WEIGHTS; ROW(0, 3)
	SUBS   $16, R8
	BGT    one
	TAIL
	FINISH(0)

next:
	ADD  $64, R0
	SUBS $1, R7
	BGT  strip
	RET
