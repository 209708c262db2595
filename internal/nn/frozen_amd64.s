//go:build !purego

#include "textflag.h"

// func roundAVX(to *int16, from *float32, n int, scale float32)
TEXT ·roundAVX(SB), NOSPLIT, $0-28
	MOVQ         to+0(FP), DI
	MOVQ         from+8(FP), SI
	MOVQ         n+16(FP), CX
	VBROADCASTSS scale+24(FP), Y2

loop:
	SUBQ      $16, CX
	JL        done
	VMULPS    (SI), Y2, Y0
	VMULPS    32(SI), Y2, Y1
	VCVTPS2DQ Y0, Y0
	VCVTPS2DQ Y1, Y1
	VPACKSSDW Y1, Y0, Y0
	VPERMQ    $0xd8, Y0, Y0
	VMOVDQU   Y0, (DI)
	ADDQ      $64, SI
	ADDQ      $32, DI
	JMP       loop

done:
	VZEROUPPER
	RET

// PAIR adds the two numbers at a, times their weights in wlo and whi, to lo and hi.
#define PAIR(a, wlo, whi, lo, hi) \
	VPBROADCASTD a, Y10; \
	VPMADDWD     wlo, Y10, Y11; \
	VPMADDWD     whi, Y10, Y12; \
	VPADDD       Y11, lo, lo; \
	VPADDD       Y12, hi, hi

// FINISH adds lo and hi, as floats, to the current row of c and moves to the next.
#define FINISH(lo, hi) \
	VCVTDQ2PS   lo, lo; \
	VCVTDQ2PS   hi, hi; \
	VFMADD213PS (DI), Y13, lo; \
	VFMADD213PS 32(DI), Y13, hi; \
	VMOVUPS     lo, (DI); \
	VMOVUPS     hi, 32(DI); \
	ADDQ        R8, DI

#define CLEAR(lo, hi) \
	VPXOR lo, lo, lo; \
	VPXOR hi, hi, hi

// func integerProductAVX(c *float32, a, b *int16, cRow, rows, inner int, unit float32)
TEXT ·integerProductAVX(SB), NOSPLIT, $0-52
	MOVQ         c+0(FP), DI
	MOVQ         a+8(FP), SI
	MOVQ         cRow+24(FP), R8
	MOVQ         rows+32(FP), DX
	MOVQ         inner+40(FP), R9
	VBROADCASTSS unit+48(FP), Y13
	SHLQ         $2, R8
	SHLQ         $1, R9
	LEAQ         (R9)(R9*2), R12

rows:
	TESTQ DX, DX
	JZ    done
	CLEAR(Y0, Y1)
	MOVQ  b+16(FP), BX
	LEAQ  (SI)(R9*1), CX
	CMPQ  DX, $4
	JL    one
	CLEAR(Y2, Y3)
	CLEAR(Y4, Y5)
	CLEAR(Y6, Y7)

four:
	VMOVDQU    (BX), Y8
	VMOVDQU    32(BX), Y9
	PREFETCHT0 2048(BX)
	PAIR((SI), Y8, Y9, Y0, Y1)
	PAIR((SI)(R9*1), Y8, Y9, Y2, Y3)
	PAIR((SI)(R9*2), Y8, Y9, Y4, Y5)
	PAIR((SI)(R12*1), Y8, Y9, Y6, Y7)
	ADDQ       $64, BX
	ADDQ       $4, SI
	CMPQ       SI, CX
	JB         four
	FINISH(Y0, Y1)
	FINISH(Y2, Y3)
	FINISH(Y4, Y5)
	FINISH(Y6, Y7)
	ADDQ       R12, SI
	SUBQ       $4, DX
	JMP        rows

one:
	PAIR((SI), (BX), 32(BX), Y0, Y1)
	PAIR(4(SI), 64(BX), 96(BX), Y0, Y1)
	ADDQ $128, BX
	ADDQ $8, SI
	CMPQ SI, CX
	JB   one
	FINISH(Y0, Y1)
	DECQ DX
	JMP  rows

done:
	VZEROUPPER
	RET
