#include "go_asm.h"
#include "textflag.h"

// Each kernel follows its twin in Go, line by line.

#define LESS $0x11
#define AT_MOST $0x12
#define AT_LEAST $0x1d

// TERM is a step of Horner's rule: Y0 = Y0 × Y1 + coefficient i of the series at BX.
#define TERM(i) \
	VBROADCASTSD (8*i)(BX), Y2; \
	VMULPD       Y1, Y0, Y0;    \
	VADDPD       Y2, Y0, Y0

// TERMS is that step for both polynomials of the ratio at BX, in Y0 and Y3.
#define TERMS(i) \
	TERM(i);                                 \
	VBROADCASTSD (ratio_below+8*i)(BX), Y4;  \
	VMULPD       Y1, Y3, Y3;                 \
	VADDPD       Y4, Y3, Y3

// func ratioKernel(x []float64, r *ratio) int
TEXT ·ratioKernel(SB), NOSPLIT, $0-40
	MOVQ x_base+0(FP), SI
	MOVQ x_len+8(FP), CX
	ANDQ $-const_Lanes, CX
	MOVQ r+24(FP), BX
	XORQ AX, AX

next:
	CMPQ         AX, CX
	JGE          done
	VMOVUPD      (SI)(AX*8), Y1
	VBROADCASTSD ratio_above(BX), Y0
	VBROADCASTSD ratio_below(BX), Y3
	TERMS(1)
	TERMS(2)
	TERMS(3)
	TERMS(4)
	TERMS(5)
	TERMS(6)
	TERMS(7)
	VDIVPD       Y3, Y0, Y0
	VMOVUPD      Y0, (SI)(AX*8)
	ADDQ         $const_Lanes, AX
	JMP          next

done:
	MOVQ AX, ret+32(FP)
	VZEROUPPER
	RET

// func expKernel(dst, x []float64) int
TEXT ·expKernel(SB), NOSPLIT, $0-56
	MOVQ         dst_base+0(FP), DI
	MOVQ         x_base+24(FP), SI
	MOVQ         x_len+32(FP), CX
	ANDQ         $-const_Lanes, CX
	LEAQ         ·forExp(SB), BX
	VBROADCASTSD expTerms_reach(BX), Y10
	VBROADCASTSD expTerms_rounder(BX), Y11
	VBROADCASTSD expTerms_log2E(BX), Y12
	VBROADCASTSD expTerms_ln2High(BX), Y13
	VBROADCASTSD expTerms_ln2Low(BX), Y14
	VPCMPEQQ     Y9, Y9, Y9
	VPSRLQ       $1, Y9, Y9                // all but the sign
	ADDQ         $expTerms_series, BX
	XORQ         AX, AX

next:
	CMPQ      AX, CX
	JGE       done
	VMOVUPD   (SI)(AX*8), Y1
	VANDPD    Y9, Y1, Y2
	VCMPPD    AT_MOST, Y10, Y2, Y2
	VMOVMSKPD Y2, DX
	CMPL      DX, $15
	JNE       done

	VMULPD Y12, Y1, Y3
	VADDPD Y11, Y3, Y3 // shifted
	VSUBPD Y11, Y3, Y4 // k
	VMULPD Y13, Y4, Y2
	VSUBPD Y2, Y1, Y1
	VMULPD Y14, Y4, Y2
	VSUBPD Y2, Y1, Y1  // r

	VBROADCASTSD (BX), Y0
	TERM(1)
	TERM(2)
	TERM(3)
	TERM(4)
	TERM(5)
	TERM(6)
	TERM(7)
	TERM(8)
	TERM(9)
	TERM(10)
	TERM(11)
	TERM(12)
	TERM(13)

	VPSLLQ  $52, Y3, Y3
	VPADDQ  Y3, Y0, Y0
	VMOVUPD Y0, (DI)(AX*8)
	ADDQ    $const_Lanes, AX
	JMP     next

done:
	MOVQ AX, ret+48(FP)
	VZEROUPPER
	RET

// func logKernel(dst, x []float64) int
TEXT ·logKernel(SB), NOSPLIT, $0-56
	MOVQ         dst_base+0(FP), DI
	MOVQ         x_base+24(FP), SI
	MOVQ         x_len+32(FP), CX
	ANDQ         $-const_Lanes, CX
	LEAQ         ·forLog(SB), R8
	VBROADCASTSD logTerms_least(R8), Y7
	VBROADCASTSD logTerms_most(R8), Y8
	VBROADCASTSD logTerms_one(R8), Y9
	VBROADCASTSD logTerms_twoTo52(R8), Y10
	VBROADCASTSD logTerms_bias(R8), Y11
	VBROADCASTSD logTerms_carry(R8), Y12
	VBROADCASTSD logTerms_mantissa(R8), Y13
	VBROADCASTSD logTerms_rootHalf(R8), Y14
	LEAQ         logTerms_series(R8), BX
	XORQ         AX, AX

next:
	CMPQ      AX, CX
	JGE       done
	VMOVUPD   (SI)(AX*8), Y1
	VCMPPD    AT_LEAST, Y7, Y1, Y2
	VCMPPD    AT_MOST, Y8, Y1, Y3
	VANDPD    Y3, Y2, Y2
	VMOVMSKPD Y2, DX
	CMPL      DX, $15
	JNE       done

	VPADDQ Y12, Y1, Y1 // bits
	VPSRLQ $52, Y1, Y4
	VPOR   Y10, Y4, Y4
	VSUBPD Y11, Y4, Y4 // k
	VPAND  Y13, Y1, Y1
	VPADDQ Y14, Y1, Y1 // m
	VSUBPD Y9, Y1, Y2
	VADDPD Y9, Y1, Y3
	VDIVPD Y3, Y2, Y3  // s
	VMULPD Y3, Y3, Y1  // square
	VADDPD Y3, Y3, Y3  // twice

	VBROADCASTSD (BX), Y0
	TERM(1)
	TERM(2)
	TERM(3)
	TERM(4)
	TERM(5)
	TERM(6)
	TERM(7)
	TERM(8)
	TERM(9)

	VMULPD       Y1, Y0, Y0
	VMULPD       Y3, Y0, Y0
	VBROADCASTSD logTerms_ln2Low(R8), Y2
	VMULPD       Y4, Y2, Y2
	VADDPD       Y2, Y0, Y0              // rest
	VADDPD       Y3, Y0, Y0
	VBROADCASTSD logTerms_ln2High(R8), Y2
	VMULPD       Y4, Y2, Y2
	VADDPD       Y2, Y0, Y0
	VMOVUPD      Y0, (DI)(AX*8)
	ADDQ         $const_Lanes, AX
	JMP          next

done:
	MOVQ AX, ret+48(FP)
	VZEROUPPER
	RET

// func betweenKernel(values *[Word]float64, low, high float64) (within, under uint64)
TEXT ·betweenKernel(SB), NOSPLIT, $0-40
	MOVQ         values+0(FP), SI
	VBROADCASTSD low+8(FP), Y1
	VBROADCASTSD high+16(FP), Y2
	MOVQ         $(const_Word-const_Lanes), CX
	XORQ         AX, AX                        // under
	XORQ         BX, BX                        // notOver

next:
	VMOVUPD   (SI)(CX*8), Y0
	VCMPPD    LESS, Y1, Y0, Y3
	VCMPPD    AT_MOST, Y2, Y0, Y4
	VMOVMSKPD Y3, DX
	VMOVMSKPD Y4, DI
	SHLQ      $const_Lanes, AX
	SHLQ      $const_Lanes, BX
	ORQ       DX, AX
	ORQ       DI, BX
	SUBQ      $const_Lanes, CX
	JGE       next

	MOVQ AX, under+32(FP)
	NOTQ AX
	ANDQ BX, AX
	MOVQ AX, within+24(FP)
	VZEROUPPER
	RET
