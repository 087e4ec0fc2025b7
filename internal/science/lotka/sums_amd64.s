#include "go_asm.h"
#include "textflag.h"

#define AT_MOST $0x12
#define AT_LEAST $0x1d
#define ONE $0x3ff0000000000000
#define COLUMN (8*const_Width)

// func addUpKernel(s *series, into *moments, j int)
// The ages are the loop, and four lives the lanes. It ends when all are past their last age.
TEXT ·addUpKernel(SB), NOSPLIT, $0-24
	MOVQ         s+0(FP), BX
	MOVQ         series_years(BX), SI
	MOVQ         series_stride(BX), DX
	IMULQ        $year__size, DX
	MOVQ         series_first(BX), AX
	VMOVUPD      (AX), Y10
	MOVQ         series_last(BX), AX
	VMOVUPD      (AX), Y11
	MOVQ         series_z(BX), AX
	VMOVUPD      (AX), Y12
	MOVQ         ONE, AX
	VMOVQ        AX, X13
	VBROADCASTSD X13, Y13
	VXORPD       Y0, Y0, Y0            // sum
	VXORPD       Y1, Y1, Y1            // first
	VXORPD       Y2, Y2, Y2            // second
	VXORPD       Y3, Y3, Y3            // third
	VXORPD       Y4, Y4, Y4            // age
	VMOVAPD      Y13, Y5               // power

next:
	VCMPPD  AT_MOST, Y11, Y4, Y6
	VTESTPD Y6, Y6
	JZ      done
	VCMPPD  AT_LEAST, Y10, Y4, Y7
	VANDPD  Y7, Y6, Y6                 // the lives that breed at this age
	VMULPD  year_fecundity(SI), Y5, Y7
	VANDPD  Y6, Y7, Y7                 // term
	VADDPD  Y7, Y0, Y0
	VMULPD  Y4, Y7, Y7
	VADDPD  Y7, Y1, Y1
	VMULPD  Y4, Y7, Y7
	VADDPD  Y7, Y2, Y2
	VMULPD  Y4, Y7, Y7
	VADDPD  Y7, Y3, Y3
	VMULPD  year_survival(SI), Y12, Y7
	VMULPD  Y7, Y5, Y5
	VADDPD  Y13, Y4, Y4
	ADDQ    DX, SI
	JMP     next

done:
	MOVQ    into+8(FP), DI
	MOVQ    j+16(FP), AX
	VMOVUPD Y0, (0*COLUMN)(DI)(AX*8)
	VMOVUPD Y1, (1*COLUMN)(DI)(AX*8)
	VMOVUPD Y2, (2*COLUMN)(DI)(AX*8)
	VMOVUPD Y3, (3*COLUMN)(DI)(AX*8)
	VZEROUPPER
	RET
