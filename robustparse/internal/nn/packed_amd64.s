//go:build !purego

#include "textflag.h"

// FOLD leaves in x the lowest or highest of the eight numbers of y, of which x is the lower half.
#define FOLD(op, y, x) \
	VEXTRACTF128 $1, y, X2; \
	op           X2, x, x; \
	VPSHUFD      $0x4e, x, X2; \
	op           X2, x, x; \
	VPSHUFD      $0xb1, x, X2; \
	op           X2, x, x

// func boundsAVX(x *float32, n int) (low, high float32)
TEXT ·boundsAVX(SB), NOSPLIT, $0-24
	MOVQ    x+0(FP), SI
	MOVQ    n+8(FP), CX
	VMOVUPS (SI), Y0
	VMOVAPS Y0, Y1

loop:
	VMOVUPS (SI), Y2
	VMINPS  32(SI), Y2, Y3
	VMAXPS  32(SI), Y2, Y2
	VMINPS  Y3, Y0, Y0
	VMAXPS  Y2, Y1, Y1
	ADDQ    $64, SI
	SUBQ    $16, CX
	JG      loop
	FOLD(VMINPS, Y0, X0)
	FOLD(VMAXPS, Y1, X1)
	VZEROUPPER
	MOVSS   X0, low+16(FP)
	MOVSS   X1, high+20(FP)
	RET

#define WHOLE(at, y) \
	VMOVUPS   at(SI), y; \
	VSUBPS    Y2, y, y; \
	VMULPS    Y3, y, y; \
	VCVTPS2DQ y, y

// func toBytesAVX(to *byte, x *float32, n int, low, factor float32)
TEXT ·toBytesAVX(SB), NOSPLIT, $0-32
	MOVQ         to+0(FP), DI
	MOVQ         x+8(FP), SI
	MOVQ         n+16(FP), CX
	VBROADCASTSS low+24(FP), Y2
	VBROADCASTSS factor+28(FP), Y3

loop:
	WHOLE(0, Y0)
	WHOLE(32, Y1)
	VPACKSSDW    Y1, Y0, Y0
	VPERMQ       $0xd8, Y0, Y0
	VEXTRACTI128 $1, Y0, X1
	VPACKSSWB    X1, X0, X0
	VMOVDQU      X0, (DI)
	ADDQ         $64, SI
	ADDQ         $16, DI
	SUBQ         $16, CX
	JG           loop
	VZEROUPPER
	RET

// Both products keep the strip of y in R13, that of the weights in BX, the distance between
// the rows of y in R8, and that between the rows of x in R9, with three times it in R12.
#define START \
	SHLQ $2, R8; \
	LEAQ (R9)(R9*2), R12

// AFRESH goes to the start of x and the first row of y, and lets CX count the inputs.
#define AFRESH \
	MOVQ SI, AX; \
	MOVQ R13, DI; \
	MOVQ R9, CX

// ADD adds sums to the numbers at out. It takes the row's unit and low from u and l, the columns' from units and totals.
#define ADD(sums, out, units, totals, u, l, t) \
	VCVTDQ2PS   sums, sums; \
	VMULPS      units, sums, sums; \
	VMOVUPS     out, t; \
	VFMADD231PS totals, l, t; \
	VFMADD231PS sums, u, t; \
	VMOVUPS     t, out

// FOUR adds four inputs, times their weights in wlo and whi, to lo and hi.
#define FOUR(a, wlo, whi, lo, hi) \
	VPBROADCASTD a, Y10; \
	VPMADDUBSW   wlo, Y10, Y11; \
	VPMADDUBSW   whi, Y10, Y12; \
	VPMADDWD     Y13, Y11, Y11; \
	VPMADDWD     Y13, Y12, Y12; \
	VPADDD       Y11, lo, lo; \
	VPADDD       Y12, hi, hi

#define FINISH(row, lo, hi) \
	VBROADCASTSS (8*row)(R10), Y10; \
	VBROADCASTSS (8*row+4)(R10), Y11; \
	ADD(lo, (DI), (BX), 64(BX), Y10, Y11, Y12); \
	ADD(hi, 32(DI), 32(BX), 96(BX), Y10, Y11, Y12); \
	ADDQ         R8, DI

#define CLEAR(a, b, c, d) \
	VPXOR a, a, a; \
	VPXOR b, b, b; \
	VPXOR c, c, c; \
	VPXOR d, d, d

// func bytesAVX(y *float32, x, w *byte, scales *scale, yRow, rows, inner, strips int)
TEXT ·bytesAVX(SB), NOSPLIT, $0-64
	MOVQ     y+0(FP), R13
	MOVQ     x+8(FP), SI
	MOVQ     w+16(FP), BX
	MOVQ     scales+24(FP), R10
	MOVQ     yRow+32(FP), R8
	MOVQ     inner+48(FP), R9
	MOVQ     strips+56(FP), DX
	START
	VPCMPEQW Y13, Y13, Y13
	VPSRLW   $15, Y13, Y13     // ones

strip:
	AFRESH
	CLEAR(Y0, Y1, Y2, Y3)
	CMPQ rows+40(FP), $1
	JE   one
	CLEAR(Y4, Y5, Y6, Y7)
	PCALIGN $32

block:
	VMOVDQU (BX), Y8
	VMOVDQU 32(BX), Y9
	FOUR((AX), Y8, Y9, Y0, Y1)
	FOUR((AX)(R9*1), Y8, Y9, Y2, Y3)
	FOUR((AX)(R9*2), Y8, Y9, Y4, Y5)
	FOUR((AX)(R12*1), Y8, Y9, Y6, Y7)
	ADDQ    $4, AX
	ADDQ    $64, BX
	SUBQ    $4, CX
	JG      block
	FINISH(0, Y0, Y1)
	FINISH(1, Y2, Y3)
	FINISH(2, Y4, Y5)
	FINISH(3, Y6, Y7)
	JMP     next

one:
	FOUR((AX), (BX), 32(BX), Y0, Y1)
	FOUR(4(AX), 64(BX), 96(BX), Y0, Y1)
	ADDQ $8, AX
	ADDQ $128, BX
	SUBQ $8, CX
	JG   one
	FINISH(0, Y0, Y1)

next:
	ADDQ $128, BX
	ADDQ $64, R13
	DECQ DX
	JG   strip
	VZEROUPPER
	RET

// The second of two strips lies R11 further.
#define LOAD(at) \
	VMOVDQU32 at(BX), Z16; \
	VMOVDQU32 at(BX)(R11*1), Z17

#define WIDE(a, one, two) \
	VPBROADCASTD a, Z18; \
	VPDPBUSD     Z16, Z18, one; \
	VPDPBUSD     Z17, Z18, two

#define FINISHWIDE(row, one, two) \
	VBROADCASTSS (8*row)(R10), Z16; \
	VBROADCASTSS (8*row+4)(R10), Z17; \
	ADD(one, (DI), (BX), 64(BX), Z16, Z17, Z18); \
	ADD(two, 64(DI), (BX)(R11*1), 64(BX)(R11*1), Z16, Z17, Z18); \
	ADDQ         R8, DI

// func bytesWide(y *float32, x, w *byte, scales *scale, yRow, rows, inner, strips int)
TEXT ·bytesWide(SB), NOSPLIT, $0-64
	MOVQ y+0(FP), R13
	MOVQ x+8(FP), SI
	MOVQ w+16(FP), BX
	MOVQ scales+24(FP), R10
	MOVQ yRow+32(FP), R8
	MOVQ inner+48(FP), R9
	MOVQ strips+56(FP), DX
	START
	LEAQ 8(R9), R11
	SHLQ $4, R11

strip:
	AFRESH
	CLEAR(Y0, Y1, Y2, Y3)
	CLEAR(Y4, Y5, Y6, Y7)
	CMPQ    rows+40(FP), $1
	JE      one
	PCALIGN $32

block:
	LOAD(0)
	WIDE((AX), Z0, Z1)
	WIDE((AX)(R9*1), Z2, Z3)
	WIDE((AX)(R9*2), Z4, Z5)
	WIDE((AX)(R12*1), Z6, Z7)
	ADDQ $4, AX
	ADDQ $64, BX
	SUBQ $4, CX
	JG   block
	FINISHWIDE(0, Z0, Z1)
	FINISHWIDE(1, Z2, Z3)
	FINISHWIDE(2, Z4, Z5)
	FINISHWIDE(3, Z6, Z7)
	JMP  next

one:
	// Two sums for each strip hide the latency.
	LOAD(0)
	WIDE((AX), Z0, Z1)
	LOAD(64)
	WIDE(4(AX), Z2, Z3)
	ADDQ   $8, AX
	ADDQ   $128, BX
	SUBQ   $8, CX
	JG     one
	VPADDD Z2, Z0, Z0
	VPADDD Z3, Z1, Z1
	FINISHWIDE(0, Z0, Z1)

next:
	LEAQ 128(BX)(R11*1), BX
	ADDQ $128, R13
	SUBQ $2, DX
	JG   strip
	VZEROUPPER
	RET
