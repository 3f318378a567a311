#![recursion_limit = "1024"]
#![allow(warnings)]

trait A0 {} trait B0 {}
trait A1 {} impl<T: A0 + B0> A1 for T {}
trait B1 {} impl<T: A0 + B0> B1 for T {}
trait A2 {} impl<T: A1 + B1> A2 for T {}
trait B2 {} impl<T: A1 + B1> B2 for T {}
trait A3 {} impl<T: A2 + B2> A3 for T {}
trait B3 {} impl<T: A2 + B2> B3 for T {}
trait A4 {} impl<T: A3 + B3> A4 for T {}
trait B4 {} impl<T: A3 + B3> B4 for T {}
trait A5 {} impl<T: A4 + B4> A5 for T {}
trait B5 {} impl<T: A4 + B4> B5 for T {}
trait A6 {} impl<T: A5 + B5> A6 for T {}
trait B6 {} impl<T: A5 + B5> B6 for T {}
trait A7 {} impl<T: A6 + B6> A7 for T {}
trait B7 {} impl<T: A6 + B6> B7 for T {}
trait A8 {} impl<T: A7 + B7> A8 for T {}
trait B8 {} impl<T: A7 + B7> B8 for T {}
trait A9 {} impl<T: A8 + B8> A9 for T {}
trait B9 {} impl<T: A8 + B8> B9 for T {}
trait A10 {} impl<T: A9 + B9> A10 for T {}
trait B10 {} impl<T: A9 + B9> B10 for T {}
trait A11 {} impl<T: A10 + B10> A11 for T {}
trait B11 {} impl<T: A10 + B10> B11 for T {}
trait A12 {} impl<T: A11 + B11> A12 for T {}
trait B12 {} impl<T: A11 + B11> B12 for T {}
trait A13 {} impl<T: A12 + B12> A13 for T {}
trait B13 {} impl<T: A12 + B12> B13 for T {}
trait A14 {} impl<T: A13 + B13> A14 for T {}
trait B14 {} impl<T: A13 + B13> B14 for T {}
trait A15 {} impl<T: A14 + B14> A15 for T {}
trait B15 {} impl<T: A14 + B14> B15 for T {}
trait A16 {} impl<T: A15 + B15> A16 for T {}
trait B16 {} impl<T: A15 + B15> B16 for T {}
trait A17 {} impl<T: A16 + B16> A17 for T {}
trait B17 {} impl<T: A16 + B16> B17 for T {}
trait A18 {} impl<T: A17 + B17> A18 for T {}
trait B18 {} impl<T: A17 + B17> B18 for T {}
trait A19 {} impl<T: A18 + B18> A19 for T {}
trait B19 {} impl<T: A18 + B18> B19 for T {}
trait A20 {} impl<T: A19 + B19> A20 for T {}
trait B20 {} impl<T: A19 + B19> B20 for T {}
trait A21 {} impl<T: A20 + B20> A21 for T {}
trait B21 {} impl<T: A20 + B20> B21 for T {}
trait A22 {} impl<T: A21 + B21> A22 for T {}
trait B22 {} impl<T: A21 + B21> B22 for T {}
trait A23 {} impl<T: A22 + B22> A23 for T {}
trait B23 {} impl<T: A22 + B22> B23 for T {}
trait A24 {} impl<T: A23 + B23> A24 for T {}
trait B24 {} impl<T: A23 + B23> B24 for T {}
trait A25 {} impl<T: A24 + B24> A25 for T {}
trait B25 {} impl<T: A24 + B24> B25 for T {}
trait A26 {} impl<T: A25 + B25> A26 for T {}
trait B26 {} impl<T: A25 + B25> B26 for T {}
trait A27 {} impl<T: A26 + B26> A27 for T {}
trait B27 {} impl<T: A26 + B26> B27 for T {}
trait A28 {} impl<T: A27 + B27> A28 for T {}
trait B28 {} impl<T: A27 + B27> B28 for T {}
trait A29 {} impl<T: A28 + B28> A29 for T {}
trait B29 {} impl<T: A28 + B28> B29 for T {}
trait A30 {} impl<T: A29 + B29> A30 for T {}
trait B30 {} impl<T: A29 + B29> B30 for T {}
struct S0; impl A0 for S0 {} impl B0 for S0 {}
struct S1; impl A0 for S1 {} impl B0 for S1 {}
struct S2; impl A0 for S2 {} impl B0 for S2 {}
struct S3; impl A0 for S3 {} impl B0 for S3 {}
struct S4; impl A0 for S4 {} impl B0 for S4 {}
struct S5; impl A0 for S5 {} impl B0 for S5 {}
struct S6; impl A0 for S6 {} impl B0 for S6 {}
struct S7; impl A0 for S7 {} impl B0 for S7 {}
struct S8; impl A0 for S8 {} impl B0 for S8 {}
struct S9; impl A0 for S9 {} impl B0 for S9 {}
struct S10; impl A0 for S10 {} impl B0 for S10 {}
struct S11; impl A0 for S11 {} impl B0 for S11 {}
struct S12; impl A0 for S12 {} impl B0 for S12 {}
struct S13; impl A0 for S13 {} impl B0 for S13 {}
struct S14; impl A0 for S14 {} impl B0 for S14 {}
struct S15; impl A0 for S15 {} impl B0 for S15 {}
struct S16; impl A0 for S16 {} impl B0 for S16 {}
struct S17; impl A0 for S17 {} impl B0 for S17 {}
struct S18; impl A0 for S18 {} impl B0 for S18 {}
struct S19; impl A0 for S19 {} impl B0 for S19 {}
struct S20; impl A0 for S20 {} impl B0 for S20 {}
struct S21; impl A0 for S21 {} impl B0 for S21 {}
struct S22; impl A0 for S22 {} impl B0 for S22 {}
struct S23; impl A0 for S23 {} impl B0 for S23 {}
struct S24; impl A0 for S24 {} impl B0 for S24 {}
struct S25; impl A0 for S25 {} impl B0 for S25 {}
struct S26; impl A0 for S26 {} impl B0 for S26 {}
struct S27; impl A0 for S27 {} impl B0 for S27 {}
struct S28; impl A0 for S28 {} impl B0 for S28 {}
struct S29; impl A0 for S29 {} impl B0 for S29 {}
struct S30; impl A0 for S30 {} impl B0 for S30 {}
struct S31; impl A0 for S31 {} impl B0 for S31 {}
struct S32; impl A0 for S32 {} impl B0 for S32 {}
struct S33; impl A0 for S33 {} impl B0 for S33 {}
struct S34; impl A0 for S34 {} impl B0 for S34 {}
struct S35; impl A0 for S35 {} impl B0 for S35 {}
struct S36; impl A0 for S36 {} impl B0 for S36 {}
struct S37; impl A0 for S37 {} impl B0 for S37 {}
struct S38; impl A0 for S38 {} impl B0 for S38 {}
struct S39; impl A0 for S39 {} impl B0 for S39 {}
struct S40; impl A0 for S40 {} impl B0 for S40 {}
struct S41; impl A0 for S41 {} impl B0 for S41 {}
struct S42; impl A0 for S42 {} impl B0 for S42 {}
struct S43; impl A0 for S43 {} impl B0 for S43 {}
struct S44; impl A0 for S44 {} impl B0 for S44 {}
struct S45; impl A0 for S45 {} impl B0 for S45 {}
struct S46; impl A0 for S46 {} impl B0 for S46 {}
struct S47; impl A0 for S47 {} impl B0 for S47 {}
struct S48; impl A0 for S48 {} impl B0 for S48 {}
struct S49; impl A0 for S49 {} impl B0 for S49 {}
struct S50; impl A0 for S50 {} impl B0 for S50 {}
struct S51; impl A0 for S51 {} impl B0 for S51 {}
struct S52; impl A0 for S52 {} impl B0 for S52 {}
struct S53; impl A0 for S53 {} impl B0 for S53 {}
struct S54; impl A0 for S54 {} impl B0 for S54 {}
struct S55; impl A0 for S55 {} impl B0 for S55 {}
struct S56; impl A0 for S56 {} impl B0 for S56 {}
struct S57; impl A0 for S57 {} impl B0 for S57 {}
struct S58; impl A0 for S58 {} impl B0 for S58 {}
struct S59; impl A0 for S59 {} impl B0 for S59 {}
struct S60; impl A0 for S60 {} impl B0 for S60 {}
struct S61; impl A0 for S61 {} impl B0 for S61 {}
struct S62; impl A0 for S62 {} impl B0 for S62 {}
struct S63; impl A0 for S63 {} impl B0 for S63 {}
struct S64; impl A0 for S64 {} impl B0 for S64 {}
struct S65; impl A0 for S65 {} impl B0 for S65 {}
struct S66; impl A0 for S66 {} impl B0 for S66 {}
struct S67; impl A0 for S67 {} impl B0 for S67 {}
struct S68; impl A0 for S68 {} impl B0 for S68 {}
struct S69; impl A0 for S69 {} impl B0 for S69 {}
struct S70; impl A0 for S70 {} impl B0 for S70 {}
struct S71; impl A0 for S71 {} impl B0 for S71 {}
struct S72; impl A0 for S72 {} impl B0 for S72 {}
struct S73; impl A0 for S73 {} impl B0 for S73 {}
struct S74; impl A0 for S74 {} impl B0 for S74 {}
struct S75; impl A0 for S75 {} impl B0 for S75 {}
struct S76; impl A0 for S76 {} impl B0 for S76 {}
struct S77; impl A0 for S77 {} impl B0 for S77 {}
struct S78; impl A0 for S78 {} impl B0 for S78 {}
struct S79; impl A0 for S79 {} impl B0 for S79 {}
struct S80; impl A0 for S80 {} impl B0 for S80 {}
struct S81; impl A0 for S81 {} impl B0 for S81 {}
struct S82; impl A0 for S82 {} impl B0 for S82 {}
struct S83; impl A0 for S83 {} impl B0 for S83 {}
struct S84; impl A0 for S84 {} impl B0 for S84 {}
struct S85; impl A0 for S85 {} impl B0 for S85 {}
struct S86; impl A0 for S86 {} impl B0 for S86 {}
struct S87; impl A0 for S87 {} impl B0 for S87 {}
struct S88; impl A0 for S88 {} impl B0 for S88 {}
struct S89; impl A0 for S89 {} impl B0 for S89 {}
struct S90; impl A0 for S90 {} impl B0 for S90 {}
struct S91; impl A0 for S91 {} impl B0 for S91 {}
struct S92; impl A0 for S92 {} impl B0 for S92 {}
struct S93; impl A0 for S93 {} impl B0 for S93 {}
struct S94; impl A0 for S94 {} impl B0 for S94 {}
struct S95; impl A0 for S95 {} impl B0 for S95 {}
struct S96; impl A0 for S96 {} impl B0 for S96 {}
struct S97; impl A0 for S97 {} impl B0 for S97 {}
struct S98; impl A0 for S98 {} impl B0 for S98 {}
struct S99; impl A0 for S99 {} impl B0 for S99 {}
struct S100; impl A0 for S100 {} impl B0 for S100 {}
struct S101; impl A0 for S101 {} impl B0 for S101 {}
struct S102; impl A0 for S102 {} impl B0 for S102 {}
struct S103; impl A0 for S103 {} impl B0 for S103 {}
struct S104; impl A0 for S104 {} impl B0 for S104 {}
struct S105; impl A0 for S105 {} impl B0 for S105 {}
struct S106; impl A0 for S106 {} impl B0 for S106 {}
struct S107; impl A0 for S107 {} impl B0 for S107 {}
struct S108; impl A0 for S108 {} impl B0 for S108 {}
struct S109; impl A0 for S109 {} impl B0 for S109 {}
struct S110; impl A0 for S110 {} impl B0 for S110 {}
struct S111; impl A0 for S111 {} impl B0 for S111 {}
struct S112; impl A0 for S112 {} impl B0 for S112 {}
struct S113; impl A0 for S113 {} impl B0 for S113 {}
struct S114; impl A0 for S114 {} impl B0 for S114 {}
struct S115; impl A0 for S115 {} impl B0 for S115 {}
struct S116; impl A0 for S116 {} impl B0 for S116 {}
struct S117; impl A0 for S117 {} impl B0 for S117 {}
struct S118; impl A0 for S118 {} impl B0 for S118 {}
struct S119; impl A0 for S119 {} impl B0 for S119 {}
struct S120; impl A0 for S120 {} impl B0 for S120 {}
struct S121; impl A0 for S121 {} impl B0 for S121 {}
struct S122; impl A0 for S122 {} impl B0 for S122 {}
struct S123; impl A0 for S123 {} impl B0 for S123 {}
struct S124; impl A0 for S124 {} impl B0 for S124 {}
struct S125; impl A0 for S125 {} impl B0 for S125 {}
struct S126; impl A0 for S126 {} impl B0 for S126 {}
struct S127; impl A0 for S127 {} impl B0 for S127 {}
struct S128; impl A0 for S128 {} impl B0 for S128 {}
struct S129; impl A0 for S129 {} impl B0 for S129 {}
struct S130; impl A0 for S130 {} impl B0 for S130 {}
struct S131; impl A0 for S131 {} impl B0 for S131 {}
struct S132; impl A0 for S132 {} impl B0 for S132 {}
struct S133; impl A0 for S133 {} impl B0 for S133 {}
struct S134; impl A0 for S134 {} impl B0 for S134 {}
struct S135; impl A0 for S135 {} impl B0 for S135 {}
struct S136; impl A0 for S136 {} impl B0 for S136 {}
struct S137; impl A0 for S137 {} impl B0 for S137 {}
struct S138; impl A0 for S138 {} impl B0 for S138 {}
struct S139; impl A0 for S139 {} impl B0 for S139 {}
struct S140; impl A0 for S140 {} impl B0 for S140 {}
struct S141; impl A0 for S141 {} impl B0 for S141 {}
struct S142; impl A0 for S142 {} impl B0 for S142 {}
struct S143; impl A0 for S143 {} impl B0 for S143 {}
struct S144; impl A0 for S144 {} impl B0 for S144 {}
struct S145; impl A0 for S145 {} impl B0 for S145 {}
struct S146; impl A0 for S146 {} impl B0 for S146 {}
struct S147; impl A0 for S147 {} impl B0 for S147 {}
struct S148; impl A0 for S148 {} impl B0 for S148 {}
struct S149; impl A0 for S149 {} impl B0 for S149 {}
struct S150; impl A0 for S150 {} impl B0 for S150 {}
struct S151; impl A0 for S151 {} impl B0 for S151 {}
struct S152; impl A0 for S152 {} impl B0 for S152 {}
struct S153; impl A0 for S153 {} impl B0 for S153 {}
struct S154; impl A0 for S154 {} impl B0 for S154 {}
struct S155; impl A0 for S155 {} impl B0 for S155 {}
struct S156; impl A0 for S156 {} impl B0 for S156 {}
struct S157; impl A0 for S157 {} impl B0 for S157 {}
struct S158; impl A0 for S158 {} impl B0 for S158 {}
struct S159; impl A0 for S159 {} impl B0 for S159 {}
struct S160; impl A0 for S160 {} impl B0 for S160 {}
struct S161; impl A0 for S161 {} impl B0 for S161 {}
struct S162; impl A0 for S162 {} impl B0 for S162 {}
struct S163; impl A0 for S163 {} impl B0 for S163 {}
struct S164; impl A0 for S164 {} impl B0 for S164 {}
struct S165; impl A0 for S165 {} impl B0 for S165 {}
struct S166; impl A0 for S166 {} impl B0 for S166 {}
struct S167; impl A0 for S167 {} impl B0 for S167 {}
struct S168; impl A0 for S168 {} impl B0 for S168 {}
struct S169; impl A0 for S169 {} impl B0 for S169 {}
struct S170; impl A0 for S170 {} impl B0 for S170 {}
struct S171; impl A0 for S171 {} impl B0 for S171 {}
struct S172; impl A0 for S172 {} impl B0 for S172 {}
struct S173; impl A0 for S173 {} impl B0 for S173 {}
struct S174; impl A0 for S174 {} impl B0 for S174 {}
struct S175; impl A0 for S175 {} impl B0 for S175 {}
struct S176; impl A0 for S176 {} impl B0 for S176 {}
struct S177; impl A0 for S177 {} impl B0 for S177 {}
struct S178; impl A0 for S178 {} impl B0 for S178 {}
struct S179; impl A0 for S179 {} impl B0 for S179 {}
struct S180; impl A0 for S180 {} impl B0 for S180 {}
struct S181; impl A0 for S181 {} impl B0 for S181 {}
struct S182; impl A0 for S182 {} impl B0 for S182 {}
struct S183; impl A0 for S183 {} impl B0 for S183 {}
struct S184; impl A0 for S184 {} impl B0 for S184 {}
struct S185; impl A0 for S185 {} impl B0 for S185 {}
struct S186; impl A0 for S186 {} impl B0 for S186 {}
struct S187; impl A0 for S187 {} impl B0 for S187 {}
struct S188; impl A0 for S188 {} impl B0 for S188 {}
struct S189; impl A0 for S189 {} impl B0 for S189 {}
struct S190; impl A0 for S190 {} impl B0 for S190 {}
struct S191; impl A0 for S191 {} impl B0 for S191 {}
struct S192; impl A0 for S192 {} impl B0 for S192 {}
struct S193; impl A0 for S193 {} impl B0 for S193 {}
struct S194; impl A0 for S194 {} impl B0 for S194 {}
struct S195; impl A0 for S195 {} impl B0 for S195 {}
struct S196; impl A0 for S196 {} impl B0 for S196 {}
struct S197; impl A0 for S197 {} impl B0 for S197 {}
struct S198; impl A0 for S198 {} impl B0 for S198 {}
struct S199; impl A0 for S199 {} impl B0 for S199 {}
struct S200; impl A0 for S200 {} impl B0 for S200 {}
struct S201; impl A0 for S201 {} impl B0 for S201 {}
struct S202; impl A0 for S202 {} impl B0 for S202 {}
struct S203; impl A0 for S203 {} impl B0 for S203 {}
struct S204; impl A0 for S204 {} impl B0 for S204 {}
struct S205; impl A0 for S205 {} impl B0 for S205 {}
struct S206; impl A0 for S206 {} impl B0 for S206 {}
struct S207; impl A0 for S207 {} impl B0 for S207 {}
struct S208; impl A0 for S208 {} impl B0 for S208 {}
struct S209; impl A0 for S209 {} impl B0 for S209 {}
struct S210; impl A0 for S210 {} impl B0 for S210 {}
struct S211; impl A0 for S211 {} impl B0 for S211 {}
struct S212; impl A0 for S212 {} impl B0 for S212 {}
struct S213; impl A0 for S213 {} impl B0 for S213 {}
struct S214; impl A0 for S214 {} impl B0 for S214 {}
struct S215; impl A0 for S215 {} impl B0 for S215 {}
struct S216; impl A0 for S216 {} impl B0 for S216 {}
struct S217; impl A0 for S217 {} impl B0 for S217 {}
struct S218; impl A0 for S218 {} impl B0 for S218 {}
struct S219; impl A0 for S219 {} impl B0 for S219 {}
struct S220; impl A0 for S220 {} impl B0 for S220 {}
struct S221; impl A0 for S221 {} impl B0 for S221 {}
struct S222; impl A0 for S222 {} impl B0 for S222 {}
struct S223; impl A0 for S223 {} impl B0 for S223 {}
struct S224; impl A0 for S224 {} impl B0 for S224 {}
struct S225; impl A0 for S225 {} impl B0 for S225 {}
struct S226; impl A0 for S226 {} impl B0 for S226 {}
struct S227; impl A0 for S227 {} impl B0 for S227 {}
struct S228; impl A0 for S228 {} impl B0 for S228 {}
struct S229; impl A0 for S229 {} impl B0 for S229 {}
struct S230; impl A0 for S230 {} impl B0 for S230 {}
struct S231; impl A0 for S231 {} impl B0 for S231 {}
struct S232; impl A0 for S232 {} impl B0 for S232 {}
struct S233; impl A0 for S233 {} impl B0 for S233 {}
struct S234; impl A0 for S234 {} impl B0 for S234 {}
struct S235; impl A0 for S235 {} impl B0 for S235 {}
struct S236; impl A0 for S236 {} impl B0 for S236 {}
struct S237; impl A0 for S237 {} impl B0 for S237 {}
struct S238; impl A0 for S238 {} impl B0 for S238 {}
struct S239; impl A0 for S239 {} impl B0 for S239 {}
struct S240; impl A0 for S240 {} impl B0 for S240 {}
struct S241; impl A0 for S241 {} impl B0 for S241 {}
struct S242; impl A0 for S242 {} impl B0 for S242 {}
struct S243; impl A0 for S243 {} impl B0 for S243 {}
struct S244; impl A0 for S244 {} impl B0 for S244 {}
struct S245; impl A0 for S245 {} impl B0 for S245 {}
struct S246; impl A0 for S246 {} impl B0 for S246 {}
struct S247; impl A0 for S247 {} impl B0 for S247 {}
struct S248; impl A0 for S248 {} impl B0 for S248 {}
struct S249; impl A0 for S249 {} impl B0 for S249 {}
struct S250; impl A0 for S250 {} impl B0 for S250 {}
struct S251; impl A0 for S251 {} impl B0 for S251 {}
struct S252; impl A0 for S252 {} impl B0 for S252 {}
struct S253; impl A0 for S253 {} impl B0 for S253 {}
struct S254; impl A0 for S254 {} impl B0 for S254 {}
struct S255; impl A0 for S255 {} impl B0 for S255 {}
struct S256; impl A0 for S256 {} impl B0 for S256 {}
struct S257; impl A0 for S257 {} impl B0 for S257 {}
struct S258; impl A0 for S258 {} impl B0 for S258 {}
struct S259; impl A0 for S259 {} impl B0 for S259 {}
struct S260; impl A0 for S260 {} impl B0 for S260 {}
struct S261; impl A0 for S261 {} impl B0 for S261 {}
struct S262; impl A0 for S262 {} impl B0 for S262 {}
struct S263; impl A0 for S263 {} impl B0 for S263 {}
struct S264; impl A0 for S264 {} impl B0 for S264 {}
struct S265; impl A0 for S265 {} impl B0 for S265 {}
struct S266; impl A0 for S266 {} impl B0 for S266 {}
struct S267; impl A0 for S267 {} impl B0 for S267 {}
struct S268; impl A0 for S268 {} impl B0 for S268 {}
struct S269; impl A0 for S269 {} impl B0 for S269 {}
struct S270; impl A0 for S270 {} impl B0 for S270 {}
struct S271; impl A0 for S271 {} impl B0 for S271 {}
struct S272; impl A0 for S272 {} impl B0 for S272 {}
struct S273; impl A0 for S273 {} impl B0 for S273 {}
struct S274; impl A0 for S274 {} impl B0 for S274 {}
struct S275; impl A0 for S275 {} impl B0 for S275 {}
struct S276; impl A0 for S276 {} impl B0 for S276 {}
struct S277; impl A0 for S277 {} impl B0 for S277 {}
struct S278; impl A0 for S278 {} impl B0 for S278 {}
struct S279; impl A0 for S279 {} impl B0 for S279 {}
struct S280; impl A0 for S280 {} impl B0 for S280 {}
struct S281; impl A0 for S281 {} impl B0 for S281 {}
struct S282; impl A0 for S282 {} impl B0 for S282 {}
struct S283; impl A0 for S283 {} impl B0 for S283 {}
struct S284; impl A0 for S284 {} impl B0 for S284 {}
struct S285; impl A0 for S285 {} impl B0 for S285 {}
struct S286; impl A0 for S286 {} impl B0 for S286 {}
struct S287; impl A0 for S287 {} impl B0 for S287 {}
struct S288; impl A0 for S288 {} impl B0 for S288 {}
struct S289; impl A0 for S289 {} impl B0 for S289 {}
struct S290; impl A0 for S290 {} impl B0 for S290 {}
struct S291; impl A0 for S291 {} impl B0 for S291 {}
struct S292; impl A0 for S292 {} impl B0 for S292 {}
struct S293; impl A0 for S293 {} impl B0 for S293 {}
struct S294; impl A0 for S294 {} impl B0 for S294 {}
struct S295; impl A0 for S295 {} impl B0 for S295 {}
struct S296; impl A0 for S296 {} impl B0 for S296 {}
struct S297; impl A0 for S297 {} impl B0 for S297 {}
struct S298; impl A0 for S298 {} impl B0 for S298 {}
struct S299; impl A0 for S299 {} impl B0 for S299 {}
struct S300; impl A0 for S300 {} impl B0 for S300 {}
struct S301; impl A0 for S301 {} impl B0 for S301 {}
struct S302; impl A0 for S302 {} impl B0 for S302 {}
struct S303; impl A0 for S303 {} impl B0 for S303 {}
struct S304; impl A0 for S304 {} impl B0 for S304 {}
struct S305; impl A0 for S305 {} impl B0 for S305 {}
struct S306; impl A0 for S306 {} impl B0 for S306 {}
struct S307; impl A0 for S307 {} impl B0 for S307 {}
struct S308; impl A0 for S308 {} impl B0 for S308 {}
struct S309; impl A0 for S309 {} impl B0 for S309 {}
struct S310; impl A0 for S310 {} impl B0 for S310 {}
struct S311; impl A0 for S311 {} impl B0 for S311 {}
struct S312; impl A0 for S312 {} impl B0 for S312 {}
struct S313; impl A0 for S313 {} impl B0 for S313 {}
struct S314; impl A0 for S314 {} impl B0 for S314 {}
struct S315; impl A0 for S315 {} impl B0 for S315 {}
struct S316; impl A0 for S316 {} impl B0 for S316 {}
struct S317; impl A0 for S317 {} impl B0 for S317 {}
struct S318; impl A0 for S318 {} impl B0 for S318 {}
struct S319; impl A0 for S319 {} impl B0 for S319 {}
struct S320; impl A0 for S320 {} impl B0 for S320 {}
struct S321; impl A0 for S321 {} impl B0 for S321 {}
struct S322; impl A0 for S322 {} impl B0 for S322 {}
struct S323; impl A0 for S323 {} impl B0 for S323 {}
struct S324; impl A0 for S324 {} impl B0 for S324 {}
struct S325; impl A0 for S325 {} impl B0 for S325 {}
struct S326; impl A0 for S326 {} impl B0 for S326 {}
struct S327; impl A0 for S327 {} impl B0 for S327 {}
struct S328; impl A0 for S328 {} impl B0 for S328 {}
struct S329; impl A0 for S329 {} impl B0 for S329 {}
struct S330; impl A0 for S330 {} impl B0 for S330 {}
struct S331; impl A0 for S331 {} impl B0 for S331 {}
struct S332; impl A0 for S332 {} impl B0 for S332 {}
struct S333; impl A0 for S333 {} impl B0 for S333 {}
struct S334; impl A0 for S334 {} impl B0 for S334 {}
struct S335; impl A0 for S335 {} impl B0 for S335 {}
struct S336; impl A0 for S336 {} impl B0 for S336 {}
struct S337; impl A0 for S337 {} impl B0 for S337 {}
struct S338; impl A0 for S338 {} impl B0 for S338 {}
struct S339; impl A0 for S339 {} impl B0 for S339 {}
struct S340; impl A0 for S340 {} impl B0 for S340 {}
struct S341; impl A0 for S341 {} impl B0 for S341 {}
struct S342; impl A0 for S342 {} impl B0 for S342 {}
struct S343; impl A0 for S343 {} impl B0 for S343 {}
struct S344; impl A0 for S344 {} impl B0 for S344 {}
struct S345; impl A0 for S345 {} impl B0 for S345 {}
struct S346; impl A0 for S346 {} impl B0 for S346 {}
struct S347; impl A0 for S347 {} impl B0 for S347 {}
struct S348; impl A0 for S348 {} impl B0 for S348 {}
struct S349; impl A0 for S349 {} impl B0 for S349 {}
struct S350; impl A0 for S350 {} impl B0 for S350 {}
struct S351; impl A0 for S351 {} impl B0 for S351 {}
struct S352; impl A0 for S352 {} impl B0 for S352 {}
struct S353; impl A0 for S353 {} impl B0 for S353 {}
struct S354; impl A0 for S354 {} impl B0 for S354 {}
struct S355; impl A0 for S355 {} impl B0 for S355 {}
struct S356; impl A0 for S356 {} impl B0 for S356 {}
struct S357; impl A0 for S357 {} impl B0 for S357 {}
struct S358; impl A0 for S358 {} impl B0 for S358 {}
struct S359; impl A0 for S359 {} impl B0 for S359 {}
struct S360; impl A0 for S360 {} impl B0 for S360 {}
struct S361; impl A0 for S361 {} impl B0 for S361 {}
struct S362; impl A0 for S362 {} impl B0 for S362 {}
struct S363; impl A0 for S363 {} impl B0 for S363 {}
struct S364; impl A0 for S364 {} impl B0 for S364 {}
struct S365; impl A0 for S365 {} impl B0 for S365 {}
struct S366; impl A0 for S366 {} impl B0 for S366 {}
struct S367; impl A0 for S367 {} impl B0 for S367 {}
struct S368; impl A0 for S368 {} impl B0 for S368 {}
struct S369; impl A0 for S369 {} impl B0 for S369 {}
struct S370; impl A0 for S370 {} impl B0 for S370 {}
struct S371; impl A0 for S371 {} impl B0 for S371 {}
struct S372; impl A0 for S372 {} impl B0 for S372 {}
struct S373; impl A0 for S373 {} impl B0 for S373 {}
struct S374; impl A0 for S374 {} impl B0 for S374 {}
struct S375; impl A0 for S375 {} impl B0 for S375 {}
struct S376; impl A0 for S376 {} impl B0 for S376 {}
struct S377; impl A0 for S377 {} impl B0 for S377 {}
struct S378; impl A0 for S378 {} impl B0 for S378 {}
struct S379; impl A0 for S379 {} impl B0 for S379 {}
struct S380; impl A0 for S380 {} impl B0 for S380 {}
struct S381; impl A0 for S381 {} impl B0 for S381 {}
struct S382; impl A0 for S382 {} impl B0 for S382 {}
struct S383; impl A0 for S383 {} impl B0 for S383 {}
struct S384; impl A0 for S384 {} impl B0 for S384 {}
struct S385; impl A0 for S385 {} impl B0 for S385 {}
struct S386; impl A0 for S386 {} impl B0 for S386 {}
struct S387; impl A0 for S387 {} impl B0 for S387 {}
struct S388; impl A0 for S388 {} impl B0 for S388 {}
struct S389; impl A0 for S389 {} impl B0 for S389 {}
struct S390; impl A0 for S390 {} impl B0 for S390 {}
struct S391; impl A0 for S391 {} impl B0 for S391 {}
struct S392; impl A0 for S392 {} impl B0 for S392 {}
struct S393; impl A0 for S393 {} impl B0 for S393 {}
struct S394; impl A0 for S394 {} impl B0 for S394 {}
struct S395; impl A0 for S395 {} impl B0 for S395 {}
struct S396; impl A0 for S396 {} impl B0 for S396 {}
struct S397; impl A0 for S397 {} impl B0 for S397 {}
struct S398; impl A0 for S398 {} impl B0 for S398 {}
struct S399; impl A0 for S399 {} impl B0 for S399 {}
fn needs<T: A30>() {}
fn use0() { needs::<S0>(); needs::<S1>(); needs::<S2>(); needs::<S3>(); needs::<S4>(); needs::<S5>(); needs::<S6>(); needs::<S7>(); needs::<S8>(); needs::<S9>(); }
fn use10() { needs::<S10>(); needs::<S11>(); needs::<S12>(); needs::<S13>(); needs::<S14>(); needs::<S15>(); needs::<S16>(); needs::<S17>(); needs::<S18>(); needs::<S19>(); }
fn use20() { needs::<S20>(); needs::<S21>(); needs::<S22>(); needs::<S23>(); needs::<S24>(); needs::<S25>(); needs::<S26>(); needs::<S27>(); needs::<S28>(); needs::<S29>(); }
fn use30() { needs::<S30>(); needs::<S31>(); needs::<S32>(); needs::<S33>(); needs::<S34>(); needs::<S35>(); needs::<S36>(); needs::<S37>(); needs::<S38>(); needs::<S39>(); }
fn use40() { needs::<S40>(); needs::<S41>(); needs::<S42>(); needs::<S43>(); needs::<S44>(); needs::<S45>(); needs::<S46>(); needs::<S47>(); needs::<S48>(); needs::<S49>(); }
fn use50() { needs::<S50>(); needs::<S51>(); needs::<S52>(); needs::<S53>(); needs::<S54>(); needs::<S55>(); needs::<S56>(); needs::<S57>(); needs::<S58>(); needs::<S59>(); }
fn use60() { needs::<S60>(); needs::<S61>(); needs::<S62>(); needs::<S63>(); needs::<S64>(); needs::<S65>(); needs::<S66>(); needs::<S67>(); needs::<S68>(); needs::<S69>(); }
fn use70() { needs::<S70>(); needs::<S71>(); needs::<S72>(); needs::<S73>(); needs::<S74>(); needs::<S75>(); needs::<S76>(); needs::<S77>(); needs::<S78>(); needs::<S79>(); }
fn use80() { needs::<S80>(); needs::<S81>(); needs::<S82>(); needs::<S83>(); needs::<S84>(); needs::<S85>(); needs::<S86>(); needs::<S87>(); needs::<S88>(); needs::<S89>(); }
fn use90() { needs::<S90>(); needs::<S91>(); needs::<S92>(); needs::<S93>(); needs::<S94>(); needs::<S95>(); needs::<S96>(); needs::<S97>(); needs::<S98>(); needs::<S99>(); }
fn use100() { needs::<S100>(); needs::<S101>(); needs::<S102>(); needs::<S103>(); needs::<S104>(); needs::<S105>(); needs::<S106>(); needs::<S107>(); needs::<S108>(); needs::<S109>(); }
fn use110() { needs::<S110>(); needs::<S111>(); needs::<S112>(); needs::<S113>(); needs::<S114>(); needs::<S115>(); needs::<S116>(); needs::<S117>(); needs::<S118>(); needs::<S119>(); }
fn use120() { needs::<S120>(); needs::<S121>(); needs::<S122>(); needs::<S123>(); needs::<S124>(); needs::<S125>(); needs::<S126>(); needs::<S127>(); needs::<S128>(); needs::<S129>(); }
fn use130() { needs::<S130>(); needs::<S131>(); needs::<S132>(); needs::<S133>(); needs::<S134>(); needs::<S135>(); needs::<S136>(); needs::<S137>(); needs::<S138>(); needs::<S139>(); }
fn use140() { needs::<S140>(); needs::<S141>(); needs::<S142>(); needs::<S143>(); needs::<S144>(); needs::<S145>(); needs::<S146>(); needs::<S147>(); needs::<S148>(); needs::<S149>(); }
fn use150() { needs::<S150>(); needs::<S151>(); needs::<S152>(); needs::<S153>(); needs::<S154>(); needs::<S155>(); needs::<S156>(); needs::<S157>(); needs::<S158>(); needs::<S159>(); }
fn use160() { needs::<S160>(); needs::<S161>(); needs::<S162>(); needs::<S163>(); needs::<S164>(); needs::<S165>(); needs::<S166>(); needs::<S167>(); needs::<S168>(); needs::<S169>(); }
fn use170() { needs::<S170>(); needs::<S171>(); needs::<S172>(); needs::<S173>(); needs::<S174>(); needs::<S175>(); needs::<S176>(); needs::<S177>(); needs::<S178>(); needs::<S179>(); }
fn use180() { needs::<S180>(); needs::<S181>(); needs::<S182>(); needs::<S183>(); needs::<S184>(); needs::<S185>(); needs::<S186>(); needs::<S187>(); needs::<S188>(); needs::<S189>(); }
fn use190() { needs::<S190>(); needs::<S191>(); needs::<S192>(); needs::<S193>(); needs::<S194>(); needs::<S195>(); needs::<S196>(); needs::<S197>(); needs::<S198>(); needs::<S199>(); }
fn use200() { needs::<S200>(); needs::<S201>(); needs::<S202>(); needs::<S203>(); needs::<S204>(); needs::<S205>(); needs::<S206>(); needs::<S207>(); needs::<S208>(); needs::<S209>(); }
fn use210() { needs::<S210>(); needs::<S211>(); needs::<S212>(); needs::<S213>(); needs::<S214>(); needs::<S215>(); needs::<S216>(); needs::<S217>(); needs::<S218>(); needs::<S219>(); }
fn use220() { needs::<S220>(); needs::<S221>(); needs::<S222>(); needs::<S223>(); needs::<S224>(); needs::<S225>(); needs::<S226>(); needs::<S227>(); needs::<S228>(); needs::<S229>(); }
fn use230() { needs::<S230>(); needs::<S231>(); needs::<S232>(); needs::<S233>(); needs::<S234>(); needs::<S235>(); needs::<S236>(); needs::<S237>(); needs::<S238>(); needs::<S239>(); }
fn use240() { needs::<S240>(); needs::<S241>(); needs::<S242>(); needs::<S243>(); needs::<S244>(); needs::<S245>(); needs::<S246>(); needs::<S247>(); needs::<S248>(); needs::<S249>(); }
fn use250() { needs::<S250>(); needs::<S251>(); needs::<S252>(); needs::<S253>(); needs::<S254>(); needs::<S255>(); needs::<S256>(); needs::<S257>(); needs::<S258>(); needs::<S259>(); }
fn use260() { needs::<S260>(); needs::<S261>(); needs::<S262>(); needs::<S263>(); needs::<S264>(); needs::<S265>(); needs::<S266>(); needs::<S267>(); needs::<S268>(); needs::<S269>(); }
fn use270() { needs::<S270>(); needs::<S271>(); needs::<S272>(); needs::<S273>(); needs::<S274>(); needs::<S275>(); needs::<S276>(); needs::<S277>(); needs::<S278>(); needs::<S279>(); }
fn use280() { needs::<S280>(); needs::<S281>(); needs::<S282>(); needs::<S283>(); needs::<S284>(); needs::<S285>(); needs::<S286>(); needs::<S287>(); needs::<S288>(); needs::<S289>(); }
fn use290() { needs::<S290>(); needs::<S291>(); needs::<S292>(); needs::<S293>(); needs::<S294>(); needs::<S295>(); needs::<S296>(); needs::<S297>(); needs::<S298>(); needs::<S299>(); }
fn use300() { needs::<S300>(); needs::<S301>(); needs::<S302>(); needs::<S303>(); needs::<S304>(); needs::<S305>(); needs::<S306>(); needs::<S307>(); needs::<S308>(); needs::<S309>(); }
fn use310() { needs::<S310>(); needs::<S311>(); needs::<S312>(); needs::<S313>(); needs::<S314>(); needs::<S315>(); needs::<S316>(); needs::<S317>(); needs::<S318>(); needs::<S319>(); }
fn use320() { needs::<S320>(); needs::<S321>(); needs::<S322>(); needs::<S323>(); needs::<S324>(); needs::<S325>(); needs::<S326>(); needs::<S327>(); needs::<S328>(); needs::<S329>(); }
fn use330() { needs::<S330>(); needs::<S331>(); needs::<S332>(); needs::<S333>(); needs::<S334>(); needs::<S335>(); needs::<S336>(); needs::<S337>(); needs::<S338>(); needs::<S339>(); }
fn use340() { needs::<S340>(); needs::<S341>(); needs::<S342>(); needs::<S343>(); needs::<S344>(); needs::<S345>(); needs::<S346>(); needs::<S347>(); needs::<S348>(); needs::<S349>(); }
fn use350() { needs::<S350>(); needs::<S351>(); needs::<S352>(); needs::<S353>(); needs::<S354>(); needs::<S355>(); needs::<S356>(); needs::<S357>(); needs::<S358>(); needs::<S359>(); }
fn use360() { needs::<S360>(); needs::<S361>(); needs::<S362>(); needs::<S363>(); needs::<S364>(); needs::<S365>(); needs::<S366>(); needs::<S367>(); needs::<S368>(); needs::<S369>(); }
fn use370() { needs::<S370>(); needs::<S371>(); needs::<S372>(); needs::<S373>(); needs::<S374>(); needs::<S375>(); needs::<S376>(); needs::<S377>(); needs::<S378>(); needs::<S379>(); }
fn use380() { needs::<S380>(); needs::<S381>(); needs::<S382>(); needs::<S383>(); needs::<S384>(); needs::<S385>(); needs::<S386>(); needs::<S387>(); needs::<S388>(); needs::<S389>(); }
fn use390() { needs::<S390>(); needs::<S391>(); needs::<S392>(); needs::<S393>(); needs::<S394>(); needs::<S395>(); needs::<S396>(); needs::<S397>(); needs::<S398>(); needs::<S399>(); }
