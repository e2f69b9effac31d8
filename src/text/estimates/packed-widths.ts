// Written by scripts/font-widths.ts, from Liberation, DejaVu and the tables of PDF::API2.

import type { PackedFamily } from './width-table.js';

/** A common family that is not here is monospaced. */
export const PACKED_WIDTHS: Readonly<Record<string, PackedFamily | undefined>> = {
  Arial: {
    regular: {
      widths:
        '0a0a3?9[9[DE=>./2R2R4E:T0a2R0a0a9[9[9[9[9[9[9[9[9[9[0a0a:T:T:T9[HG=>=>?/?/=>;K@a?/0a8(=>9[BR?/@a=>@a?/=>;K?/=>F5=>=>;K0a0a0a7)9[2R9[9[8(9[9[0a9[9[////8(//BR9[9[9[9[2R8(0a9[8(?/8(8(8(2T0<2T:T2R9[9[9[9[0<9[2R?M3^9[:T?M9S4[9L2R2R2R:D940a2R2R3T9[BTBTBT;KH(?/:T@a=>;KDE0a0a0a0a9[9L;K9[H(F59[H(//////2R2R2R9[35H(H(2R2R9[H(',
      kerning: {
        '-152': 'ATAVAYLTLVLWLYPATAVAVaYAYaYpv.v,y.y,',
        '-76': 'AWLyTiTrTuVrVuVyV:WAWaYi',
        '-37': 'AvAwAyRTRVRWRYTOViWeWoWrWuW:W-ff',
        '-113': 'FATwTyT-VeVoV-W.W,YuYvY:r.r,w.w,',
        '-227': 'F.F,TaTcTeToTsT.T,T:',
        '-264': 'P.P,Y.Y,',
        '-188': 'V.V,YeYoYqY-',
        '-18': 'Wy',
      },
    },
    bold: {
      widths:
        '0a2R739[9[DE?//O2R2R4E:T0a2R0a0a9[9[9[9[9[9[9[9[9[9[2R2R:T:T:T;KG5?/?/?/?/=>;K@a?/0a9[?/;KBR?/@a=>@a?/=>;K?/=>F5=>=>;K2R0a2R:T9[2R9[;K9[;K9[2R;K;K0a0a9[0aDE;K;K;K;K4E9[2R;K9[@a9[9[8(4E0e4E:T2R9[9[9[9[0e9[2R?M3^9[:T?M9S4[9L2R2R2R:D9[0a2R2R3T9[BTBTBT;KH(?/:T@a=>;KDE0a0a0a0a;K9L;K;KH(F59[H(0a0a0a8(8(8(9[35H(H(2R2R9[H(',
      kerning: {
        '-152': 'ATAVLTLVPATATaTcTeToTsTuTwTyVAVoYoYqY:v.v,y.y,',
        '-113': 'AWFALWTrT-VaVeVrV:V-WAW.W,YaYeYpYuYvY-r.r,',
        '-188': 'AYLYV.V,YA',
        '-76': 'AvAyLyRYVuVyWaYiw.w,',
        '-37': 'AwRVRWTOTiViWeWoWrWuWyW:',
        '-227': 'F.F,T.T,T:Y.Y,',
        '-264': 'P.P,',
        '-18': 'Wi',
        '-41': 'W-',
      },
    },
  },
  'Times New Roman': {
    regular: {
      widths:
        '0(2R5,8(8(BR@a-Y2R2R8(:+0(2R0(0a8(8(8(8(8(8(8(8(8(8(0a0a:+:+:+65EF?/=>=>?/;K9[?/?/2R4E?/;KDE?/?/9[?/=>9[;K?/?/F5?/?/;K2R0a2R7)8(2R658(658(652R8(8(0a0a8(0a@a8(8(8(8(2R4E0a8(8(?/8(8(657?.B7?9<2R8(8(8(8(.B8(2R@<0]8(:+@<8(4[9L1N1N2R:D6H0(2R1N1c8(@(@(@(65DE?/:+?/9[8(=>0a0a0a0a8(9L8(8(DE?/8(H(2R2R2R6565658(35H(H(2R2R8(G?',
      kerning: {
        '-227': 'ATP.P,VaVeVyWAYAYqYuY-',
        '-264': 'AVVAVoV.V,Y.Y,',
        '-164': 'AWF.F,RVTAWaWeWo',
        '-188': 'AYAwAyLTLVPAT-V-W.W,YpY:',
        '-152': 'AvFALWT.T,V:',
        '-205': 'LYYaYeYoYv',
        '-113': 'LyRWRYW-Yir.',
        '-123': 'RTViVrVuWy',
        '-82': 'RyWiWrWur,',
        '-37': 'TOffrg',
        '-143': 'TaTcTeToTsTwTy',
        '-72': 'TiTrTu',
        '-102': 'T:',
        '-76': 'W:11',
        '-41': 'r-',
        '-133': 'v.v,w.w,y.y,',
      },
    },
    bold: {
      widths:
        '0(2R9Y8(8(H(BR0a2R2R8(:70(2R0(0a8(8(8(8(8(8(8(8(8(8(2R2R:7:7:78(EY?/=>?/?/=>;K@a@a4E8(@a=>F5?/@a;K@a?/9[=>?/?/H(?/?/=>2R0a2R:N8(2R8(9[659[652R8(9[0a2R9[0aBR9[8(9[9[654E2R9[8(?/8(8(654O/+4O8Q2R8(8(8(8(/+8(2R?b1N8(:7?b8(4[9L1N1N2R:D9:0(2R1N2L8(@(@(@(8(H(?/:7@a;K9[?/0a0a0a0a8(9L8(9[H(?/8(H(2R2R2R8(8(8(8(35H(H(2R2R8(H(',
      kerning: {
        '-152': 'ATAvAwAyFAPATATrTwTyT.T,T:VrV-',
        '-264': 'AVVAV.V,',
        '-227': 'AWWAYaYeYoYqYv',
        '-188': 'AYF.F,LTLVLWLYP.P,TaTcTeToTsTuT-VaVeVoVuVyV:W.W,YAYpYuY.Y,Y:Y-r.r,',
        '-113': 'LyWaWeWoW:v.v,w.w,y.y,11',
        '-72': 'RTRVRWRYRy',
        '-37': 'TOTiWiWrWurcrerorq',
        '-41': 'VO',
        '-76': 'ViWyW-Yir-',
      },
    },
    italic: {
      widths:
        '0(2R5D8(8(BR@a.^2R2R8(=N0(2R0(0a8(8(8(8(8(8(8(8(8(8(2R2R=N=N=N8(ED;K;K=>?/;K;K?/?/2R65=>9[BR=>?/;K?/;K8(9[?/;KBR;K9[9[4E0a4E5H8(2R8(8(658(650a8(8(0a0a650a?/8(8(8(8(4E4E0a8(65=>65654E4[0[4[9<4E8(8(8(8(0[8(2R@<0]8(=N@<8(4[9L1N1N2R:D8W0(2R1N1c8(@(@(@(8(DE?/=N?/;K8(=>0a0a0a0a8(9L8(8(F5=>8(DE2R2R2R9[9[9[8(35DEH(2R2R8(G?',
      kerning: {
        '-76': 'ATAWLVLWW-rcrdrergrorq',
        '-102': 'AV',
        '-113': 'AYAvAwAyTiTrTuT:V-WiWrWuy.y,',
        '-264': 'FAF.F,PAP.P,V.V,',
        '-41': 'LTLYr-',
        '-61': 'LyVO',
        '-37': 'RVRWRYRyTOrh',
        '-152': 'TATwTyT.T,T-VAViVrVuYiY-v.v,w.w,11',
        '-188': 'TaTcTeToTsVyWaWeWoWyW.W,YaYeYoYpYuYvY.Y,',
        '-227': 'VaVeVoYqr.r,',
        '-133': 'V:W:Y:',
        '-143': 'WAYA',
      },
    },
    boldItalic: {
      widths:
        '0(4E9Y8(8(BR@a0a2R2R8(:70(2R0(0a8(8(8(8(8(8(8(8(8(8(2R2R:7:7:78(BP=>=>=>?/=>=>?/@a4E8(=>;KDE?/?/;K?/=>9[;K?/=>DE=>;K;K2R0a2R:78(2R8(8(658(652R8(9[0a0a8(0a@a9[8(8(8(4E4E0a9[65=>8(654E31/+31:74E8(8(8(8(/+8(2R?b0I8(;A?b8(4[9L1N1N2R:D8(0(2R1N1N8(@(@(@(8(F5?/:7?/;K8(?/0a0a0a0a8(9L8(8(F5?/8(H(2R2R2R8(8(8(8(35H(H(2R2R8(H(',
      kerning: {
        '-113': 'ATAYTAViVrVuV-WuWyW:Yir.r,11',
        '-152': 'AVAvAwAyPAT:VAVyV:WAWaWeWoWrW.W,YAYpY.',
        '-188': 'AWFATaTcTeToTsT.T,T-YaYuYvY,Y:Y-',
        '-264': 'F.F,P.P,V.V,',
        '-37': 'LTRVRWRYRyTOff',
        '-76': 'LVLWLYLyTiTrTuTwTyWiW-v.v,w.w,y.y,',
        '-227': 'VaVeVoYeYoYq',
      },
    },
  },
  'DejaVu Sans': {
    regular: {
      widths:
        '234]6VB\\<?FB@e0[4G4G8(B\\233K232Z<?<?<?<?<?<?<?<?<?<?2Z2ZB\\B\\B\\8gH(=a=e>>@Q<6:B@[@,1D1D<g9]CO?dA4;;A4>7<<;K?C=aGQ=c;K=c4G2Z4GB\\8(8(;O<<9N<<;T39<<<:0a0a:J0aG3<:;M<<<<528S4K<::dB3:d:d8[<?2Z<?B\\4]<?<?<?<?2Z8(8(H(7-;MB\\H(8(8(B\\4]4]8(<?<?238(4]7-;MG)G)G)8gG3@[B\\A4;?<2GC0a0a0a0a;MB\\;M<<J7HW8(H(2323238M8M8M8(:`H(Rd4[4[<?H(',
    },
    bold: {
      widths:
        '316N8SB\\>9H,Cb1[6P6P8WB\\425:423T>9>9>9>9>9>9>9>9>9>94[4[B\\B\\B\\:LH(@Y@A?GBL=_=_B9BZ3b3b@[<AG^BZC5?EC5@Q?+=]Ag@YK;@S?3?56P3T6PB\\8(8(=N>b:f>b=U5c>b>Z2f2f=:2fI>>Z=g>b>b7Z;+7;>Z<_EL<Q<_:P>Z3T>ZB\\6N>9>9<?>93T8(8(H(:+<SB\\H(8(8(B\\6)6)8(?K<?428(6):+<SI0I0I0:LJVB\\B\\C5?O?)IJ2f2f2f2f=gB\\=g>bM>K)8(H(424242=*=*=*8(<EH(V-5454>9H(',
    },
  },
  'DejaVu Serif': {
    regular: {
      widths:
        '234_6VB\\<?FBDG0[4G4G8(B\\232\\232Z<?<?<?<?<?<?<?<?<?<?2Z2ZB\\B\\B\\92H(?/?I@GAR??>5ALCb4Q4]?b=8HYD(B7=JB7@.=c=>Bf?/Ha>Z=0>74G2Z4GB\\8(8(;-<G9c<G:d3^<G<O271c;A27F><O;9<G<G7;8C4_<O:-CA:+:-8_<?2Z<?B\\4_<?<?<?<?2Z8(8(H(75;MB\\H(8(8(B\\4]4]8(<[<?238(4]7+;MG)G)G)92H*A]B\\B7=P=@F-27272727;9B\\;9<GLAGQ8(H(2323238?8?8M8(:`H(Rd4[4[<?H(',
    },
    bold: {
      widths:
        '316+8SB\\>9FBDa1[71718WB\\315:313T>9>9>9>9>9>9>9>9>9>93\\3\\B\\B\\B\\:XH(@]C+AFCX@A>VC=F76f71C\\>HKCE8C`@,C`BN?/?\\Cb@]Kd@]>^??713T71B\\8(8(<W>@;G>@<?5Y>@?9423M>342I_?9=>>@>@8_:)6Z?9:NCK;-:N:3<M3Q<MB\\6+>9>9<?>93Q8W8(H(7M<(B\\H(8(8(B\\6)6)8(?C<?318(6)8(<(I@I@I@:XI.CfB\\C`@6@<G542424242=>B\\=>>@MYHa8(H(313131:B:B:B8W<EH(T<4[4[>9H(',
    },
  },
  Verdana: {
    regular: {
      widths:
        '384N6SB4<>JE?80N6K6K<>B43P6K3P6K<><><><><><><><><><>6K6KB4B4B49EH)=`=d>?@R<7:A@\\@+5E6K>29\\Be?eA5;<A5>8=`;W?B=`GP=d;U=d6K6K6KB4<><>;6;e8R;e;,38;e<70Z3*:c0ZG0<7;B;e;e5Q8R4P<7:cB4:c:c8\\<;6K<;B44N<><><><>6K<><>H)9E<PB4H)<>9=B49=9=<><F<>3P<>9=9E<PH)H)H)9EGH@\\B4A5;@;_FM0Z0Z0Z0Z;LB4;B;eJ6GB<>H)0N0N0N6S6S6S<>9EB4XT6K6K<>G8',
    },
    bold: {
      widths:
        '2c4`:[CY>WPTCN2Q9A9A>WCY3L7>3L>,>W>W>W>W>W>W>W>W>W>W4`4`CYCYCY;WF]@^@@?2BM=`<\\AfB[9E9Z@R<BF<C.C6?DC6A+>W=\\B(@DL/@D?L>09A>,9ACY>W>W=?>A:]>A=95I>A>[2c4`=E2cI`>[=f>A>A7c:g6M>[<ZG>=A<\\;.>W9A>WCY4`>W>W>W>W9A>W>WF];0C4CYF]>W:[CY;0;0>W?.>W3L>W;0;0C4M\\M\\M\\;WJgBMCYC6?H>[HN2c2c2c2c=XCY=f>AL>J2>WH)2Q2Q2Q:[:[:[>W>WIK``9A9A>WF]',
    },
  },
  'Trebuchet MS': {
    regular: {
      widths:
        '1Q3Y2A8Z8Z;6>O-/3Y3Y3Y8Z3Y3Y3Y8Z8Z8Z8Z8Z8Z8Z8Z8Z8Z8Z3Y3Y8Z8Z8Z3Y@R:_:.;2;P918Z=Q<d0b78:C85>U<D=K9^=O:Q7@:M<X:[C:9\\:89O3Y3@3Y8Z8Z8Z8\\9^7_9^9E3]8+9G113W811CBM9G939^9^4D4d4T9G7R?]8)7[743Y8Z3Y8Z3Y8Z8Z8Z:88Z6I8Z>[3Y8Z8Z>[8Z8Z8Z6E6I8Z9G8Z3Y8Z6E3Y8ZB,B,B,3YCW;P8Z=)9Z9GCe111111119M8Z9E9VG[EM3Y?H3Y3Y3Y8Z8Z8Z6S8Z?HE53Y3Y8Z<;',
    },
    bold: {
      widths:
        '1Q3Y3W:W:W=b>O/>3Y3Y5^:W3Y3Y3Y4H:W:W:W:W:W:W:W:W:W:W3Y3Y:W:W:W6(@R<9;,;L<L:4:S=G=`0b9+;Y9T?_=?>I:Y>S;J8@;L=T;aD9;6;P9d4^3@4^:W:W:W9+:O8@:M:A3]8+:e1K3W9I1CCH:a:.:Q:S5T5Z4T:a8`A-9T9-8b5`:W5`:W3Y:W8Z:W:8:W6I:W>[5X:W:W>[:W:W:W6E6I:W9G8Z3Y:W6E5X:WB,B,B,6(Ed<L:W=`9^9GCN1K1K1K1K:.:W:.:QH/EE3Y?H3Y3Y3Y:W:W8Z6S8Z?HI13Y3Y:W<P',
    },
    italic: {
      widths:
        '1Q3Y2A8Z7@;6>O-/3Y3Y3Y8Z3Y3Y3Y8Z8Z8Z8Z8Z8Z8Z8Z8Z8Z8Z3Y3Y8Z8Z8Z3Y@R;J:.;2;P918Z=Q<d0b78:C85@@<D=K9A=K:Q7@:M<X:[C:9\\:89O3Y3@3Y8Z8Z8Z8\\9^6U9^954^8+9^1\\3W8128BM9G939^9^5=4d5C9\\7R?]8)7[743Y8Z3Y8Z3Y8Z8d8Z9\\8Z6I8Z>[6G8Z8Z>[8Z8Z8Z6E6E8Z9\\;23Y8Z6E6S8ZB,B,B,3YCW;P8Z=K9A9GC*1\\1\\1\\1\\9M8Z939^G[DJ3Y?H3Y3Y3Y8Z8Z8Z6S8Z?HE53Y3Y8Z<;',
    },
    boldItalic: {
      widths:
        '1Q3Y4H:W:W?D>O1Q3Y3Y5^:W3Y3Y3Y4T:W:W:W:W:W:W:W:W:W:W3Y3Y:W:W:W4T@R;P:_;N<7:g:W=Q=V0b7e<Z8bA3=1>G:S@P;e8+=d=3=`EQ=)=`;L7J7:7J:W:W:W:e:g7Y:g9Q5191:(2E4B9926BM:(:6;2;26:6S6(9^9T@X:C:*9+7J:W7J:W3Y:W:W:W:W:W:W:W>[5T8Z:W>[:W:W:W6_6]:W9^:W3Y:W7<5`8ZD+D+D+3YFU<d:W>G9f:GDN2E2E2E2E:6:W:6;2I`ET3Y?H3Y3Y3Y:W:W:W6S8Z?HI?3Y3Y:W<P',
    },
  },
  Georgia: {
    regular: {
      widths:
        '/W2O53<N;HB2>W.a4)4)70<N0P3g0P6g;P5X9`9Q:,8b:.8-;.:.2(2(<N<N<N7<EV=E<b<L?g<b;4?6B,4F8L>6;<ET@L?];H?]>E9f;[@5==G6>W;U;84)6g4)<N<N8)8/9d6K:A7F2C8;:Q1?1=9113D3:a99::9b5/5^3,:C7a?N817Y645Z4)5Z<N2O9Z;c::;R4)8)8)F08):O<NF08)5C<N8)8)8):K8)0d8)8)8):OIMIMIM7<G,?g<N?];R9K?L1?1?1?1?9)<N999bGeB0<NCB/8/8/8515151704LA^NM5;5;<LF2',
    },
    bold: {
      widths:
        '0/4+8;>I<HD1AM0P6:6:7B>I2I4/2I7.>E7R<+;g<Z;4<V9X=Q<V3Y3Y>I>I>I9KFc@9@7>aBS?.=GA^E768;,B0=dHXB_B6>EB6AI<X=bBS@BL+A`?B>,6:7.6:>I>I8);,<R9)=7::4N:E=X3<3.<53*HH>,<>=+<X8R8B4V=Q:0CP:[:(8\\8)4B8)>I4+;@>,>I?D4B:*8)F09Q;J>IF08)5C>I9Q9Q8)=C9K2[8)9Q9Q;JJ:J:J:9KJ6BS>IB6>S=+CD3<3<3<3<<B>I<><RK6F(>IET0N0N0N8P8P8P7B6(F0Q`4R4R>aF<',
    },
    italic: {
      widths:
        '/W2O53<N;HB2>W.a4)4)70<N0P3g0P6g;P5X9`9Q:,8b:.7a;.:.4949<N<N<N7<EV=E<b<L?g<b;4?6B,4F8L>6;<ET@L?@;H?@>E9f;[@5==G6>W;U;84)6g4)<N<N8):<9V6I:C7.2I:<:(1I1=8`11D1:_95:I9Z6Y5\\30:C97B<8)9b645Z4)5Z<N2O9Z;c::;R4)8)8)F08):O<NF08)5C<N8)8)8):C8)0d8)8)8):OIMIMIM7<G,?g<N?];R9=@F1I1I1I1I9G<N959TGeBC<NCB.8.8.84>4>4>704LA^O:5;5;<LF2',
    },
    boldItalic: {
      widths:
        '0/4+8;>I<HD1AM0P6:6:7B>I2I4/2I7.>E7R<+;g<Z;4<V:0=Q<V3Y3Y>I>I>I9KFc@9@;>aBS?.=GA^E76C;,B0=dI-BKB6>OB6AI<`=bBS@BL+AT?B>,6:7.6:>I>I8)=1<X91=59^43<Z=O3U3R<J3>H+>,<>=5<Z9-8L5==d;NE`:S=C8L8)4B8)>I4+;@>,>I?D4B:*8)F09Q;J>IF08)5C>I9Q9Q8)=C;c2[8)9Q9Q;JJ:J:J:9KJABS>IB6>S<fCB3U3U3U3U<B>I<><VK@E^>IET0N0N0N8P8P8P7B6(F0R04R4R>aF<',
    },
  },
};
