#![recursion_limit = "1024"]
#![allow(warnings)]
#![feature(specialization)]
trait Tr { type Out; } struct W<T>(T); struct Leaf;
impl<T> Tr for T { default type Out = (); }
struct S0<T>(T);
impl<T> Tr for S0<T> { default type Out = T; }
impl<T> Tr for S0<W<T>> { default type Out = T; }
impl<T> Tr for S0<W<W<T>>> { default type Out = T; }
impl Tr for S0<W<W<Leaf>>> { type Out = u8; }
struct S1<T>(T);
impl<T> Tr for S1<T> { default type Out = T; }
impl<T> Tr for S1<W<T>> { default type Out = T; }
impl<T> Tr for S1<W<W<T>>> { default type Out = T; }
impl Tr for S1<W<W<Leaf>>> { type Out = u8; }
struct S2<T>(T);
impl<T> Tr for S2<T> { default type Out = T; }
impl<T> Tr for S2<W<T>> { default type Out = T; }
impl<T> Tr for S2<W<W<T>>> { default type Out = T; }
impl Tr for S2<W<W<Leaf>>> { type Out = u8; }
struct S3<T>(T);
impl<T> Tr for S3<T> { default type Out = T; }
impl<T> Tr for S3<W<T>> { default type Out = T; }
impl<T> Tr for S3<W<W<T>>> { default type Out = T; }
impl Tr for S3<W<W<Leaf>>> { type Out = u8; }
struct S4<T>(T);
impl<T> Tr for S4<T> { default type Out = T; }
impl<T> Tr for S4<W<T>> { default type Out = T; }
impl<T> Tr for S4<W<W<T>>> { default type Out = T; }
impl Tr for S4<W<W<Leaf>>> { type Out = u8; }
struct S5<T>(T);
impl<T> Tr for S5<T> { default type Out = T; }
impl<T> Tr for S5<W<T>> { default type Out = T; }
impl<T> Tr for S5<W<W<T>>> { default type Out = T; }
impl Tr for S5<W<W<Leaf>>> { type Out = u8; }
struct S6<T>(T);
impl<T> Tr for S6<T> { default type Out = T; }
impl<T> Tr for S6<W<T>> { default type Out = T; }
impl<T> Tr for S6<W<W<T>>> { default type Out = T; }
impl Tr for S6<W<W<Leaf>>> { type Out = u8; }
struct S7<T>(T);
impl<T> Tr for S7<T> { default type Out = T; }
impl<T> Tr for S7<W<T>> { default type Out = T; }
impl<T> Tr for S7<W<W<T>>> { default type Out = T; }
impl Tr for S7<W<W<Leaf>>> { type Out = u8; }
struct S8<T>(T);
impl<T> Tr for S8<T> { default type Out = T; }
impl<T> Tr for S8<W<T>> { default type Out = T; }
impl<T> Tr for S8<W<W<T>>> { default type Out = T; }
impl Tr for S8<W<W<Leaf>>> { type Out = u8; }
struct S9<T>(T);
impl<T> Tr for S9<T> { default type Out = T; }
impl<T> Tr for S9<W<T>> { default type Out = T; }
impl<T> Tr for S9<W<W<T>>> { default type Out = T; }
impl Tr for S9<W<W<Leaf>>> { type Out = u8; }
struct S10<T>(T);
impl<T> Tr for S10<T> { default type Out = T; }
impl<T> Tr for S10<W<T>> { default type Out = T; }
impl<T> Tr for S10<W<W<T>>> { default type Out = T; }
impl Tr for S10<W<W<Leaf>>> { type Out = u8; }
struct S11<T>(T);
impl<T> Tr for S11<T> { default type Out = T; }
impl<T> Tr for S11<W<T>> { default type Out = T; }
impl<T> Tr for S11<W<W<T>>> { default type Out = T; }
impl Tr for S11<W<W<Leaf>>> { type Out = u8; }
struct S12<T>(T);
impl<T> Tr for S12<T> { default type Out = T; }
impl<T> Tr for S12<W<T>> { default type Out = T; }
impl<T> Tr for S12<W<W<T>>> { default type Out = T; }
impl Tr for S12<W<W<Leaf>>> { type Out = u8; }
struct S13<T>(T);
impl<T> Tr for S13<T> { default type Out = T; }
impl<T> Tr for S13<W<T>> { default type Out = T; }
impl<T> Tr for S13<W<W<T>>> { default type Out = T; }
impl Tr for S13<W<W<Leaf>>> { type Out = u8; }
struct S14<T>(T);
impl<T> Tr for S14<T> { default type Out = T; }
impl<T> Tr for S14<W<T>> { default type Out = T; }
impl<T> Tr for S14<W<W<T>>> { default type Out = T; }
impl Tr for S14<W<W<Leaf>>> { type Out = u8; }
struct S15<T>(T);
impl<T> Tr for S15<T> { default type Out = T; }
impl<T> Tr for S15<W<T>> { default type Out = T; }
impl<T> Tr for S15<W<W<T>>> { default type Out = T; }
impl Tr for S15<W<W<Leaf>>> { type Out = u8; }
struct S16<T>(T);
impl<T> Tr for S16<T> { default type Out = T; }
impl<T> Tr for S16<W<T>> { default type Out = T; }
impl<T> Tr for S16<W<W<T>>> { default type Out = T; }
impl Tr for S16<W<W<Leaf>>> { type Out = u8; }
struct S17<T>(T);
impl<T> Tr for S17<T> { default type Out = T; }
impl<T> Tr for S17<W<T>> { default type Out = T; }
impl<T> Tr for S17<W<W<T>>> { default type Out = T; }
impl Tr for S17<W<W<Leaf>>> { type Out = u8; }
struct S18<T>(T);
impl<T> Tr for S18<T> { default type Out = T; }
impl<T> Tr for S18<W<T>> { default type Out = T; }
impl<T> Tr for S18<W<W<T>>> { default type Out = T; }
impl Tr for S18<W<W<Leaf>>> { type Out = u8; }
struct S19<T>(T);
impl<T> Tr for S19<T> { default type Out = T; }
impl<T> Tr for S19<W<T>> { default type Out = T; }
impl<T> Tr for S19<W<W<T>>> { default type Out = T; }
impl Tr for S19<W<W<Leaf>>> { type Out = u8; }
struct S20<T>(T);
impl<T> Tr for S20<T> { default type Out = T; }
impl<T> Tr for S20<W<T>> { default type Out = T; }
impl<T> Tr for S20<W<W<T>>> { default type Out = T; }
impl Tr for S20<W<W<Leaf>>> { type Out = u8; }
struct S21<T>(T);
impl<T> Tr for S21<T> { default type Out = T; }
impl<T> Tr for S21<W<T>> { default type Out = T; }
impl<T> Tr for S21<W<W<T>>> { default type Out = T; }
impl Tr for S21<W<W<Leaf>>> { type Out = u8; }
struct S22<T>(T);
impl<T> Tr for S22<T> { default type Out = T; }
impl<T> Tr for S22<W<T>> { default type Out = T; }
impl<T> Tr for S22<W<W<T>>> { default type Out = T; }
impl Tr for S22<W<W<Leaf>>> { type Out = u8; }
struct S23<T>(T);
impl<T> Tr for S23<T> { default type Out = T; }
impl<T> Tr for S23<W<T>> { default type Out = T; }
impl<T> Tr for S23<W<W<T>>> { default type Out = T; }
impl Tr for S23<W<W<Leaf>>> { type Out = u8; }
struct S24<T>(T);
impl<T> Tr for S24<T> { default type Out = T; }
impl<T> Tr for S24<W<T>> { default type Out = T; }
impl<T> Tr for S24<W<W<T>>> { default type Out = T; }
impl Tr for S24<W<W<Leaf>>> { type Out = u8; }
struct S25<T>(T);
impl<T> Tr for S25<T> { default type Out = T; }
impl<T> Tr for S25<W<T>> { default type Out = T; }
impl<T> Tr for S25<W<W<T>>> { default type Out = T; }
impl Tr for S25<W<W<Leaf>>> { type Out = u8; }
struct S26<T>(T);
impl<T> Tr for S26<T> { default type Out = T; }
impl<T> Tr for S26<W<T>> { default type Out = T; }
impl<T> Tr for S26<W<W<T>>> { default type Out = T; }
impl Tr for S26<W<W<Leaf>>> { type Out = u8; }
struct S27<T>(T);
impl<T> Tr for S27<T> { default type Out = T; }
impl<T> Tr for S27<W<T>> { default type Out = T; }
impl<T> Tr for S27<W<W<T>>> { default type Out = T; }
impl Tr for S27<W<W<Leaf>>> { type Out = u8; }
struct S28<T>(T);
impl<T> Tr for S28<T> { default type Out = T; }
impl<T> Tr for S28<W<T>> { default type Out = T; }
impl<T> Tr for S28<W<W<T>>> { default type Out = T; }
impl Tr for S28<W<W<Leaf>>> { type Out = u8; }
struct S29<T>(T);
impl<T> Tr for S29<T> { default type Out = T; }
impl<T> Tr for S29<W<T>> { default type Out = T; }
impl<T> Tr for S29<W<W<T>>> { default type Out = T; }
impl Tr for S29<W<W<Leaf>>> { type Out = u8; }
struct S30<T>(T);
impl<T> Tr for S30<T> { default type Out = T; }
impl<T> Tr for S30<W<T>> { default type Out = T; }
impl<T> Tr for S30<W<W<T>>> { default type Out = T; }
impl Tr for S30<W<W<Leaf>>> { type Out = u8; }
struct S31<T>(T);
impl<T> Tr for S31<T> { default type Out = T; }
impl<T> Tr for S31<W<T>> { default type Out = T; }
impl<T> Tr for S31<W<W<T>>> { default type Out = T; }
impl Tr for S31<W<W<Leaf>>> { type Out = u8; }
struct S32<T>(T);
impl<T> Tr for S32<T> { default type Out = T; }
impl<T> Tr for S32<W<T>> { default type Out = T; }
impl<T> Tr for S32<W<W<T>>> { default type Out = T; }
impl Tr for S32<W<W<Leaf>>> { type Out = u8; }
struct S33<T>(T);
impl<T> Tr for S33<T> { default type Out = T; }
impl<T> Tr for S33<W<T>> { default type Out = T; }
impl<T> Tr for S33<W<W<T>>> { default type Out = T; }
impl Tr for S33<W<W<Leaf>>> { type Out = u8; }
struct S34<T>(T);
impl<T> Tr for S34<T> { default type Out = T; }
impl<T> Tr for S34<W<T>> { default type Out = T; }
impl<T> Tr for S34<W<W<T>>> { default type Out = T; }
impl Tr for S34<W<W<Leaf>>> { type Out = u8; }
struct S35<T>(T);
impl<T> Tr for S35<T> { default type Out = T; }
impl<T> Tr for S35<W<T>> { default type Out = T; }
impl<T> Tr for S35<W<W<T>>> { default type Out = T; }
impl Tr for S35<W<W<Leaf>>> { type Out = u8; }
struct S36<T>(T);
impl<T> Tr for S36<T> { default type Out = T; }
impl<T> Tr for S36<W<T>> { default type Out = T; }
impl<T> Tr for S36<W<W<T>>> { default type Out = T; }
impl Tr for S36<W<W<Leaf>>> { type Out = u8; }
struct S37<T>(T);
impl<T> Tr for S37<T> { default type Out = T; }
impl<T> Tr for S37<W<T>> { default type Out = T; }
impl<T> Tr for S37<W<W<T>>> { default type Out = T; }
impl Tr for S37<W<W<Leaf>>> { type Out = u8; }
struct S38<T>(T);
impl<T> Tr for S38<T> { default type Out = T; }
impl<T> Tr for S38<W<T>> { default type Out = T; }
impl<T> Tr for S38<W<W<T>>> { default type Out = T; }
impl Tr for S38<W<W<Leaf>>> { type Out = u8; }
struct S39<T>(T);
impl<T> Tr for S39<T> { default type Out = T; }
impl<T> Tr for S39<W<T>> { default type Out = T; }
impl<T> Tr for S39<W<W<T>>> { default type Out = T; }
impl Tr for S39<W<W<Leaf>>> { type Out = u8; }
struct S40<T>(T);
impl<T> Tr for S40<T> { default type Out = T; }
impl<T> Tr for S40<W<T>> { default type Out = T; }
impl<T> Tr for S40<W<W<T>>> { default type Out = T; }
impl Tr for S40<W<W<Leaf>>> { type Out = u8; }
struct S41<T>(T);
impl<T> Tr for S41<T> { default type Out = T; }
impl<T> Tr for S41<W<T>> { default type Out = T; }
impl<T> Tr for S41<W<W<T>>> { default type Out = T; }
impl Tr for S41<W<W<Leaf>>> { type Out = u8; }
struct S42<T>(T);
impl<T> Tr for S42<T> { default type Out = T; }
impl<T> Tr for S42<W<T>> { default type Out = T; }
impl<T> Tr for S42<W<W<T>>> { default type Out = T; }
impl Tr for S42<W<W<Leaf>>> { type Out = u8; }
struct S43<T>(T);
impl<T> Tr for S43<T> { default type Out = T; }
impl<T> Tr for S43<W<T>> { default type Out = T; }
impl<T> Tr for S43<W<W<T>>> { default type Out = T; }
impl Tr for S43<W<W<Leaf>>> { type Out = u8; }
struct S44<T>(T);
impl<T> Tr for S44<T> { default type Out = T; }
impl<T> Tr for S44<W<T>> { default type Out = T; }
impl<T> Tr for S44<W<W<T>>> { default type Out = T; }
impl Tr for S44<W<W<Leaf>>> { type Out = u8; }
struct S45<T>(T);
impl<T> Tr for S45<T> { default type Out = T; }
impl<T> Tr for S45<W<T>> { default type Out = T; }
impl<T> Tr for S45<W<W<T>>> { default type Out = T; }
impl Tr for S45<W<W<Leaf>>> { type Out = u8; }
struct S46<T>(T);
impl<T> Tr for S46<T> { default type Out = T; }
impl<T> Tr for S46<W<T>> { default type Out = T; }
impl<T> Tr for S46<W<W<T>>> { default type Out = T; }
impl Tr for S46<W<W<Leaf>>> { type Out = u8; }
struct S47<T>(T);
impl<T> Tr for S47<T> { default type Out = T; }
impl<T> Tr for S47<W<T>> { default type Out = T; }
impl<T> Tr for S47<W<W<T>>> { default type Out = T; }
impl Tr for S47<W<W<Leaf>>> { type Out = u8; }
struct S48<T>(T);
impl<T> Tr for S48<T> { default type Out = T; }
impl<T> Tr for S48<W<T>> { default type Out = T; }
impl<T> Tr for S48<W<W<T>>> { default type Out = T; }
impl Tr for S48<W<W<Leaf>>> { type Out = u8; }
struct S49<T>(T);
impl<T> Tr for S49<T> { default type Out = T; }
impl<T> Tr for S49<W<T>> { default type Out = T; }
impl<T> Tr for S49<W<W<T>>> { default type Out = T; }
impl Tr for S49<W<W<Leaf>>> { type Out = u8; }
struct S50<T>(T);
impl<T> Tr for S50<T> { default type Out = T; }
impl<T> Tr for S50<W<T>> { default type Out = T; }
impl<T> Tr for S50<W<W<T>>> { default type Out = T; }
impl Tr for S50<W<W<Leaf>>> { type Out = u8; }
struct S51<T>(T);
impl<T> Tr for S51<T> { default type Out = T; }
impl<T> Tr for S51<W<T>> { default type Out = T; }
impl<T> Tr for S51<W<W<T>>> { default type Out = T; }
impl Tr for S51<W<W<Leaf>>> { type Out = u8; }
struct S52<T>(T);
impl<T> Tr for S52<T> { default type Out = T; }
impl<T> Tr for S52<W<T>> { default type Out = T; }
impl<T> Tr for S52<W<W<T>>> { default type Out = T; }
impl Tr for S52<W<W<Leaf>>> { type Out = u8; }
struct S53<T>(T);
impl<T> Tr for S53<T> { default type Out = T; }
impl<T> Tr for S53<W<T>> { default type Out = T; }
impl<T> Tr for S53<W<W<T>>> { default type Out = T; }
impl Tr for S53<W<W<Leaf>>> { type Out = u8; }
struct S54<T>(T);
impl<T> Tr for S54<T> { default type Out = T; }
impl<T> Tr for S54<W<T>> { default type Out = T; }
impl<T> Tr for S54<W<W<T>>> { default type Out = T; }
impl Tr for S54<W<W<Leaf>>> { type Out = u8; }
struct S55<T>(T);
impl<T> Tr for S55<T> { default type Out = T; }
impl<T> Tr for S55<W<T>> { default type Out = T; }
impl<T> Tr for S55<W<W<T>>> { default type Out = T; }
impl Tr for S55<W<W<Leaf>>> { type Out = u8; }
struct S56<T>(T);
impl<T> Tr for S56<T> { default type Out = T; }
impl<T> Tr for S56<W<T>> { default type Out = T; }
impl<T> Tr for S56<W<W<T>>> { default type Out = T; }
impl Tr for S56<W<W<Leaf>>> { type Out = u8; }
struct S57<T>(T);
impl<T> Tr for S57<T> { default type Out = T; }
impl<T> Tr for S57<W<T>> { default type Out = T; }
impl<T> Tr for S57<W<W<T>>> { default type Out = T; }
impl Tr for S57<W<W<Leaf>>> { type Out = u8; }
struct S58<T>(T);
impl<T> Tr for S58<T> { default type Out = T; }
impl<T> Tr for S58<W<T>> { default type Out = T; }
impl<T> Tr for S58<W<W<T>>> { default type Out = T; }
impl Tr for S58<W<W<Leaf>>> { type Out = u8; }
struct S59<T>(T);
impl<T> Tr for S59<T> { default type Out = T; }
impl<T> Tr for S59<W<T>> { default type Out = T; }
impl<T> Tr for S59<W<W<T>>> { default type Out = T; }
impl Tr for S59<W<W<Leaf>>> { type Out = u8; }
struct S60<T>(T);
impl<T> Tr for S60<T> { default type Out = T; }
impl<T> Tr for S60<W<T>> { default type Out = T; }
impl<T> Tr for S60<W<W<T>>> { default type Out = T; }
impl Tr for S60<W<W<Leaf>>> { type Out = u8; }
struct S61<T>(T);
impl<T> Tr for S61<T> { default type Out = T; }
impl<T> Tr for S61<W<T>> { default type Out = T; }
impl<T> Tr for S61<W<W<T>>> { default type Out = T; }
impl Tr for S61<W<W<Leaf>>> { type Out = u8; }
struct S62<T>(T);
impl<T> Tr for S62<T> { default type Out = T; }
impl<T> Tr for S62<W<T>> { default type Out = T; }
impl<T> Tr for S62<W<W<T>>> { default type Out = T; }
impl Tr for S62<W<W<Leaf>>> { type Out = u8; }
struct S63<T>(T);
impl<T> Tr for S63<T> { default type Out = T; }
impl<T> Tr for S63<W<T>> { default type Out = T; }
impl<T> Tr for S63<W<W<T>>> { default type Out = T; }
impl Tr for S63<W<W<Leaf>>> { type Out = u8; }
struct S64<T>(T);
impl<T> Tr for S64<T> { default type Out = T; }
impl<T> Tr for S64<W<T>> { default type Out = T; }
impl<T> Tr for S64<W<W<T>>> { default type Out = T; }
impl Tr for S64<W<W<Leaf>>> { type Out = u8; }
struct S65<T>(T);
impl<T> Tr for S65<T> { default type Out = T; }
impl<T> Tr for S65<W<T>> { default type Out = T; }
impl<T> Tr for S65<W<W<T>>> { default type Out = T; }
impl Tr for S65<W<W<Leaf>>> { type Out = u8; }
struct S66<T>(T);
impl<T> Tr for S66<T> { default type Out = T; }
impl<T> Tr for S66<W<T>> { default type Out = T; }
impl<T> Tr for S66<W<W<T>>> { default type Out = T; }
impl Tr for S66<W<W<Leaf>>> { type Out = u8; }
struct S67<T>(T);
impl<T> Tr for S67<T> { default type Out = T; }
impl<T> Tr for S67<W<T>> { default type Out = T; }
impl<T> Tr for S67<W<W<T>>> { default type Out = T; }
impl Tr for S67<W<W<Leaf>>> { type Out = u8; }
struct S68<T>(T);
impl<T> Tr for S68<T> { default type Out = T; }
impl<T> Tr for S68<W<T>> { default type Out = T; }
impl<T> Tr for S68<W<W<T>>> { default type Out = T; }
impl Tr for S68<W<W<Leaf>>> { type Out = u8; }
struct S69<T>(T);
impl<T> Tr for S69<T> { default type Out = T; }
impl<T> Tr for S69<W<T>> { default type Out = T; }
impl<T> Tr for S69<W<W<T>>> { default type Out = T; }
impl Tr for S69<W<W<Leaf>>> { type Out = u8; }
struct S70<T>(T);
impl<T> Tr for S70<T> { default type Out = T; }
impl<T> Tr for S70<W<T>> { default type Out = T; }
impl<T> Tr for S70<W<W<T>>> { default type Out = T; }
impl Tr for S70<W<W<Leaf>>> { type Out = u8; }
struct S71<T>(T);
impl<T> Tr for S71<T> { default type Out = T; }
impl<T> Tr for S71<W<T>> { default type Out = T; }
impl<T> Tr for S71<W<W<T>>> { default type Out = T; }
impl Tr for S71<W<W<Leaf>>> { type Out = u8; }
struct S72<T>(T);
impl<T> Tr for S72<T> { default type Out = T; }
impl<T> Tr for S72<W<T>> { default type Out = T; }
impl<T> Tr for S72<W<W<T>>> { default type Out = T; }
impl Tr for S72<W<W<Leaf>>> { type Out = u8; }
struct S73<T>(T);
impl<T> Tr for S73<T> { default type Out = T; }
impl<T> Tr for S73<W<T>> { default type Out = T; }
impl<T> Tr for S73<W<W<T>>> { default type Out = T; }
impl Tr for S73<W<W<Leaf>>> { type Out = u8; }
struct S74<T>(T);
impl<T> Tr for S74<T> { default type Out = T; }
impl<T> Tr for S74<W<T>> { default type Out = T; }
impl<T> Tr for S74<W<W<T>>> { default type Out = T; }
impl Tr for S74<W<W<Leaf>>> { type Out = u8; }
struct S75<T>(T);
impl<T> Tr for S75<T> { default type Out = T; }
impl<T> Tr for S75<W<T>> { default type Out = T; }
impl<T> Tr for S75<W<W<T>>> { default type Out = T; }
impl Tr for S75<W<W<Leaf>>> { type Out = u8; }
struct S76<T>(T);
impl<T> Tr for S76<T> { default type Out = T; }
impl<T> Tr for S76<W<T>> { default type Out = T; }
impl<T> Tr for S76<W<W<T>>> { default type Out = T; }
impl Tr for S76<W<W<Leaf>>> { type Out = u8; }
struct S77<T>(T);
impl<T> Tr for S77<T> { default type Out = T; }
impl<T> Tr for S77<W<T>> { default type Out = T; }
impl<T> Tr for S77<W<W<T>>> { default type Out = T; }
impl Tr for S77<W<W<Leaf>>> { type Out = u8; }
struct S78<T>(T);
impl<T> Tr for S78<T> { default type Out = T; }
impl<T> Tr for S78<W<T>> { default type Out = T; }
impl<T> Tr for S78<W<W<T>>> { default type Out = T; }
impl Tr for S78<W<W<Leaf>>> { type Out = u8; }
struct S79<T>(T);
impl<T> Tr for S79<T> { default type Out = T; }
impl<T> Tr for S79<W<T>> { default type Out = T; }
impl<T> Tr for S79<W<W<T>>> { default type Out = T; }
impl Tr for S79<W<W<Leaf>>> { type Out = u8; }
struct S80<T>(T);
impl<T> Tr for S80<T> { default type Out = T; }
impl<T> Tr for S80<W<T>> { default type Out = T; }
impl<T> Tr for S80<W<W<T>>> { default type Out = T; }
impl Tr for S80<W<W<Leaf>>> { type Out = u8; }
struct S81<T>(T);
impl<T> Tr for S81<T> { default type Out = T; }
impl<T> Tr for S81<W<T>> { default type Out = T; }
impl<T> Tr for S81<W<W<T>>> { default type Out = T; }
impl Tr for S81<W<W<Leaf>>> { type Out = u8; }
struct S82<T>(T);
impl<T> Tr for S82<T> { default type Out = T; }
impl<T> Tr for S82<W<T>> { default type Out = T; }
impl<T> Tr for S82<W<W<T>>> { default type Out = T; }
impl Tr for S82<W<W<Leaf>>> { type Out = u8; }
struct S83<T>(T);
impl<T> Tr for S83<T> { default type Out = T; }
impl<T> Tr for S83<W<T>> { default type Out = T; }
impl<T> Tr for S83<W<W<T>>> { default type Out = T; }
impl Tr for S83<W<W<Leaf>>> { type Out = u8; }
struct S84<T>(T);
impl<T> Tr for S84<T> { default type Out = T; }
impl<T> Tr for S84<W<T>> { default type Out = T; }
impl<T> Tr for S84<W<W<T>>> { default type Out = T; }
impl Tr for S84<W<W<Leaf>>> { type Out = u8; }
struct S85<T>(T);
impl<T> Tr for S85<T> { default type Out = T; }
impl<T> Tr for S85<W<T>> { default type Out = T; }
impl<T> Tr for S85<W<W<T>>> { default type Out = T; }
impl Tr for S85<W<W<Leaf>>> { type Out = u8; }
struct S86<T>(T);
impl<T> Tr for S86<T> { default type Out = T; }
impl<T> Tr for S86<W<T>> { default type Out = T; }
impl<T> Tr for S86<W<W<T>>> { default type Out = T; }
impl Tr for S86<W<W<Leaf>>> { type Out = u8; }
struct S87<T>(T);
impl<T> Tr for S87<T> { default type Out = T; }
impl<T> Tr for S87<W<T>> { default type Out = T; }
impl<T> Tr for S87<W<W<T>>> { default type Out = T; }
impl Tr for S87<W<W<Leaf>>> { type Out = u8; }
struct S88<T>(T);
impl<T> Tr for S88<T> { default type Out = T; }
impl<T> Tr for S88<W<T>> { default type Out = T; }
impl<T> Tr for S88<W<W<T>>> { default type Out = T; }
impl Tr for S88<W<W<Leaf>>> { type Out = u8; }
struct S89<T>(T);
impl<T> Tr for S89<T> { default type Out = T; }
impl<T> Tr for S89<W<T>> { default type Out = T; }
impl<T> Tr for S89<W<W<T>>> { default type Out = T; }
impl Tr for S89<W<W<Leaf>>> { type Out = u8; }
struct S90<T>(T);
impl<T> Tr for S90<T> { default type Out = T; }
impl<T> Tr for S90<W<T>> { default type Out = T; }
impl<T> Tr for S90<W<W<T>>> { default type Out = T; }
impl Tr for S90<W<W<Leaf>>> { type Out = u8; }
struct S91<T>(T);
impl<T> Tr for S91<T> { default type Out = T; }
impl<T> Tr for S91<W<T>> { default type Out = T; }
impl<T> Tr for S91<W<W<T>>> { default type Out = T; }
impl Tr for S91<W<W<Leaf>>> { type Out = u8; }
struct S92<T>(T);
impl<T> Tr for S92<T> { default type Out = T; }
impl<T> Tr for S92<W<T>> { default type Out = T; }
impl<T> Tr for S92<W<W<T>>> { default type Out = T; }
impl Tr for S92<W<W<Leaf>>> { type Out = u8; }
struct S93<T>(T);
impl<T> Tr for S93<T> { default type Out = T; }
impl<T> Tr for S93<W<T>> { default type Out = T; }
impl<T> Tr for S93<W<W<T>>> { default type Out = T; }
impl Tr for S93<W<W<Leaf>>> { type Out = u8; }
struct S94<T>(T);
impl<T> Tr for S94<T> { default type Out = T; }
impl<T> Tr for S94<W<T>> { default type Out = T; }
impl<T> Tr for S94<W<W<T>>> { default type Out = T; }
impl Tr for S94<W<W<Leaf>>> { type Out = u8; }
struct S95<T>(T);
impl<T> Tr for S95<T> { default type Out = T; }
impl<T> Tr for S95<W<T>> { default type Out = T; }
impl<T> Tr for S95<W<W<T>>> { default type Out = T; }
impl Tr for S95<W<W<Leaf>>> { type Out = u8; }
struct S96<T>(T);
impl<T> Tr for S96<T> { default type Out = T; }
impl<T> Tr for S96<W<T>> { default type Out = T; }
impl<T> Tr for S96<W<W<T>>> { default type Out = T; }
impl Tr for S96<W<W<Leaf>>> { type Out = u8; }
struct S97<T>(T);
impl<T> Tr for S97<T> { default type Out = T; }
impl<T> Tr for S97<W<T>> { default type Out = T; }
impl<T> Tr for S97<W<W<T>>> { default type Out = T; }
impl Tr for S97<W<W<Leaf>>> { type Out = u8; }
struct S98<T>(T);
impl<T> Tr for S98<T> { default type Out = T; }
impl<T> Tr for S98<W<T>> { default type Out = T; }
impl<T> Tr for S98<W<W<T>>> { default type Out = T; }
impl Tr for S98<W<W<Leaf>>> { type Out = u8; }
struct S99<T>(T);
impl<T> Tr for S99<T> { default type Out = T; }
impl<T> Tr for S99<W<T>> { default type Out = T; }
impl<T> Tr for S99<W<W<T>>> { default type Out = T; }
impl Tr for S99<W<W<Leaf>>> { type Out = u8; }
struct S100<T>(T);
impl<T> Tr for S100<T> { default type Out = T; }
impl<T> Tr for S100<W<T>> { default type Out = T; }
impl<T> Tr for S100<W<W<T>>> { default type Out = T; }
impl Tr for S100<W<W<Leaf>>> { type Out = u8; }
struct S101<T>(T);
impl<T> Tr for S101<T> { default type Out = T; }
impl<T> Tr for S101<W<T>> { default type Out = T; }
impl<T> Tr for S101<W<W<T>>> { default type Out = T; }
impl Tr for S101<W<W<Leaf>>> { type Out = u8; }
struct S102<T>(T);
impl<T> Tr for S102<T> { default type Out = T; }
impl<T> Tr for S102<W<T>> { default type Out = T; }
impl<T> Tr for S102<W<W<T>>> { default type Out = T; }
impl Tr for S102<W<W<Leaf>>> { type Out = u8; }
struct S103<T>(T);
impl<T> Tr for S103<T> { default type Out = T; }
impl<T> Tr for S103<W<T>> { default type Out = T; }
impl<T> Tr for S103<W<W<T>>> { default type Out = T; }
impl Tr for S103<W<W<Leaf>>> { type Out = u8; }
struct S104<T>(T);
impl<T> Tr for S104<T> { default type Out = T; }
impl<T> Tr for S104<W<T>> { default type Out = T; }
impl<T> Tr for S104<W<W<T>>> { default type Out = T; }
impl Tr for S104<W<W<Leaf>>> { type Out = u8; }
struct S105<T>(T);
impl<T> Tr for S105<T> { default type Out = T; }
impl<T> Tr for S105<W<T>> { default type Out = T; }
impl<T> Tr for S105<W<W<T>>> { default type Out = T; }
impl Tr for S105<W<W<Leaf>>> { type Out = u8; }
struct S106<T>(T);
impl<T> Tr for S106<T> { default type Out = T; }
impl<T> Tr for S106<W<T>> { default type Out = T; }
impl<T> Tr for S106<W<W<T>>> { default type Out = T; }
impl Tr for S106<W<W<Leaf>>> { type Out = u8; }
struct S107<T>(T);
impl<T> Tr for S107<T> { default type Out = T; }
impl<T> Tr for S107<W<T>> { default type Out = T; }
impl<T> Tr for S107<W<W<T>>> { default type Out = T; }
impl Tr for S107<W<W<Leaf>>> { type Out = u8; }
struct S108<T>(T);
impl<T> Tr for S108<T> { default type Out = T; }
impl<T> Tr for S108<W<T>> { default type Out = T; }
impl<T> Tr for S108<W<W<T>>> { default type Out = T; }
impl Tr for S108<W<W<Leaf>>> { type Out = u8; }
struct S109<T>(T);
impl<T> Tr for S109<T> { default type Out = T; }
impl<T> Tr for S109<W<T>> { default type Out = T; }
impl<T> Tr for S109<W<W<T>>> { default type Out = T; }
impl Tr for S109<W<W<Leaf>>> { type Out = u8; }
struct S110<T>(T);
impl<T> Tr for S110<T> { default type Out = T; }
impl<T> Tr for S110<W<T>> { default type Out = T; }
impl<T> Tr for S110<W<W<T>>> { default type Out = T; }
impl Tr for S110<W<W<Leaf>>> { type Out = u8; }
struct S111<T>(T);
impl<T> Tr for S111<T> { default type Out = T; }
impl<T> Tr for S111<W<T>> { default type Out = T; }
impl<T> Tr for S111<W<W<T>>> { default type Out = T; }
impl Tr for S111<W<W<Leaf>>> { type Out = u8; }
struct S112<T>(T);
impl<T> Tr for S112<T> { default type Out = T; }
impl<T> Tr for S112<W<T>> { default type Out = T; }
impl<T> Tr for S112<W<W<T>>> { default type Out = T; }
impl Tr for S112<W<W<Leaf>>> { type Out = u8; }
struct S113<T>(T);
impl<T> Tr for S113<T> { default type Out = T; }
impl<T> Tr for S113<W<T>> { default type Out = T; }
impl<T> Tr for S113<W<W<T>>> { default type Out = T; }
impl Tr for S113<W<W<Leaf>>> { type Out = u8; }
struct S114<T>(T);
impl<T> Tr for S114<T> { default type Out = T; }
impl<T> Tr for S114<W<T>> { default type Out = T; }
impl<T> Tr for S114<W<W<T>>> { default type Out = T; }
impl Tr for S114<W<W<Leaf>>> { type Out = u8; }
struct S115<T>(T);
impl<T> Tr for S115<T> { default type Out = T; }
impl<T> Tr for S115<W<T>> { default type Out = T; }
impl<T> Tr for S115<W<W<T>>> { default type Out = T; }
impl Tr for S115<W<W<Leaf>>> { type Out = u8; }
struct S116<T>(T);
impl<T> Tr for S116<T> { default type Out = T; }
impl<T> Tr for S116<W<T>> { default type Out = T; }
impl<T> Tr for S116<W<W<T>>> { default type Out = T; }
impl Tr for S116<W<W<Leaf>>> { type Out = u8; }
struct S117<T>(T);
impl<T> Tr for S117<T> { default type Out = T; }
impl<T> Tr for S117<W<T>> { default type Out = T; }
impl<T> Tr for S117<W<W<T>>> { default type Out = T; }
impl Tr for S117<W<W<Leaf>>> { type Out = u8; }
struct S118<T>(T);
impl<T> Tr for S118<T> { default type Out = T; }
impl<T> Tr for S118<W<T>> { default type Out = T; }
impl<T> Tr for S118<W<W<T>>> { default type Out = T; }
impl Tr for S118<W<W<Leaf>>> { type Out = u8; }
struct S119<T>(T);
impl<T> Tr for S119<T> { default type Out = T; }
impl<T> Tr for S119<W<T>> { default type Out = T; }
impl<T> Tr for S119<W<W<T>>> { default type Out = T; }
impl Tr for S119<W<W<Leaf>>> { type Out = u8; }
struct S120<T>(T);
impl<T> Tr for S120<T> { default type Out = T; }
impl<T> Tr for S120<W<T>> { default type Out = T; }
impl<T> Tr for S120<W<W<T>>> { default type Out = T; }
impl Tr for S120<W<W<Leaf>>> { type Out = u8; }
struct S121<T>(T);
impl<T> Tr for S121<T> { default type Out = T; }
impl<T> Tr for S121<W<T>> { default type Out = T; }
impl<T> Tr for S121<W<W<T>>> { default type Out = T; }
impl Tr for S121<W<W<Leaf>>> { type Out = u8; }
struct S122<T>(T);
impl<T> Tr for S122<T> { default type Out = T; }
impl<T> Tr for S122<W<T>> { default type Out = T; }
impl<T> Tr for S122<W<W<T>>> { default type Out = T; }
impl Tr for S122<W<W<Leaf>>> { type Out = u8; }
struct S123<T>(T);
impl<T> Tr for S123<T> { default type Out = T; }
impl<T> Tr for S123<W<T>> { default type Out = T; }
impl<T> Tr for S123<W<W<T>>> { default type Out = T; }
impl Tr for S123<W<W<Leaf>>> { type Out = u8; }
struct S124<T>(T);
impl<T> Tr for S124<T> { default type Out = T; }
impl<T> Tr for S124<W<T>> { default type Out = T; }
impl<T> Tr for S124<W<W<T>>> { default type Out = T; }
impl Tr for S124<W<W<Leaf>>> { type Out = u8; }
struct S125<T>(T);
impl<T> Tr for S125<T> { default type Out = T; }
impl<T> Tr for S125<W<T>> { default type Out = T; }
impl<T> Tr for S125<W<W<T>>> { default type Out = T; }
impl Tr for S125<W<W<Leaf>>> { type Out = u8; }
struct S126<T>(T);
impl<T> Tr for S126<T> { default type Out = T; }
impl<T> Tr for S126<W<T>> { default type Out = T; }
impl<T> Tr for S126<W<W<T>>> { default type Out = T; }
impl Tr for S126<W<W<Leaf>>> { type Out = u8; }
struct S127<T>(T);
impl<T> Tr for S127<T> { default type Out = T; }
impl<T> Tr for S127<W<T>> { default type Out = T; }
impl<T> Tr for S127<W<W<T>>> { default type Out = T; }
impl Tr for S127<W<W<Leaf>>> { type Out = u8; }
struct S128<T>(T);
impl<T> Tr for S128<T> { default type Out = T; }
impl<T> Tr for S128<W<T>> { default type Out = T; }
impl<T> Tr for S128<W<W<T>>> { default type Out = T; }
impl Tr for S128<W<W<Leaf>>> { type Out = u8; }
struct S129<T>(T);
impl<T> Tr for S129<T> { default type Out = T; }
impl<T> Tr for S129<W<T>> { default type Out = T; }
impl<T> Tr for S129<W<W<T>>> { default type Out = T; }
impl Tr for S129<W<W<Leaf>>> { type Out = u8; }
struct S130<T>(T);
impl<T> Tr for S130<T> { default type Out = T; }
impl<T> Tr for S130<W<T>> { default type Out = T; }
impl<T> Tr for S130<W<W<T>>> { default type Out = T; }
impl Tr for S130<W<W<Leaf>>> { type Out = u8; }
struct S131<T>(T);
impl<T> Tr for S131<T> { default type Out = T; }
impl<T> Tr for S131<W<T>> { default type Out = T; }
impl<T> Tr for S131<W<W<T>>> { default type Out = T; }
impl Tr for S131<W<W<Leaf>>> { type Out = u8; }
struct S132<T>(T);
impl<T> Tr for S132<T> { default type Out = T; }
impl<T> Tr for S132<W<T>> { default type Out = T; }
impl<T> Tr for S132<W<W<T>>> { default type Out = T; }
impl Tr for S132<W<W<Leaf>>> { type Out = u8; }
struct S133<T>(T);
impl<T> Tr for S133<T> { default type Out = T; }
impl<T> Tr for S133<W<T>> { default type Out = T; }
impl<T> Tr for S133<W<W<T>>> { default type Out = T; }
impl Tr for S133<W<W<Leaf>>> { type Out = u8; }
struct S134<T>(T);
impl<T> Tr for S134<T> { default type Out = T; }
impl<T> Tr for S134<W<T>> { default type Out = T; }
impl<T> Tr for S134<W<W<T>>> { default type Out = T; }
impl Tr for S134<W<W<Leaf>>> { type Out = u8; }
struct S135<T>(T);
impl<T> Tr for S135<T> { default type Out = T; }
impl<T> Tr for S135<W<T>> { default type Out = T; }
impl<T> Tr for S135<W<W<T>>> { default type Out = T; }
impl Tr for S135<W<W<Leaf>>> { type Out = u8; }
struct S136<T>(T);
impl<T> Tr for S136<T> { default type Out = T; }
impl<T> Tr for S136<W<T>> { default type Out = T; }
impl<T> Tr for S136<W<W<T>>> { default type Out = T; }
impl Tr for S136<W<W<Leaf>>> { type Out = u8; }
struct S137<T>(T);
impl<T> Tr for S137<T> { default type Out = T; }
impl<T> Tr for S137<W<T>> { default type Out = T; }
impl<T> Tr for S137<W<W<T>>> { default type Out = T; }
impl Tr for S137<W<W<Leaf>>> { type Out = u8; }
struct S138<T>(T);
impl<T> Tr for S138<T> { default type Out = T; }
impl<T> Tr for S138<W<T>> { default type Out = T; }
impl<T> Tr for S138<W<W<T>>> { default type Out = T; }
impl Tr for S138<W<W<Leaf>>> { type Out = u8; }
struct S139<T>(T);
impl<T> Tr for S139<T> { default type Out = T; }
impl<T> Tr for S139<W<T>> { default type Out = T; }
impl<T> Tr for S139<W<W<T>>> { default type Out = T; }
impl Tr for S139<W<W<Leaf>>> { type Out = u8; }
struct S140<T>(T);
impl<T> Tr for S140<T> { default type Out = T; }
impl<T> Tr for S140<W<T>> { default type Out = T; }
impl<T> Tr for S140<W<W<T>>> { default type Out = T; }
impl Tr for S140<W<W<Leaf>>> { type Out = u8; }
struct S141<T>(T);
impl<T> Tr for S141<T> { default type Out = T; }
impl<T> Tr for S141<W<T>> { default type Out = T; }
impl<T> Tr for S141<W<W<T>>> { default type Out = T; }
impl Tr for S141<W<W<Leaf>>> { type Out = u8; }
struct S142<T>(T);
impl<T> Tr for S142<T> { default type Out = T; }
impl<T> Tr for S142<W<T>> { default type Out = T; }
impl<T> Tr for S142<W<W<T>>> { default type Out = T; }
impl Tr for S142<W<W<Leaf>>> { type Out = u8; }
struct S143<T>(T);
impl<T> Tr for S143<T> { default type Out = T; }
impl<T> Tr for S143<W<T>> { default type Out = T; }
impl<T> Tr for S143<W<W<T>>> { default type Out = T; }
impl Tr for S143<W<W<Leaf>>> { type Out = u8; }
struct S144<T>(T);
impl<T> Tr for S144<T> { default type Out = T; }
impl<T> Tr for S144<W<T>> { default type Out = T; }
impl<T> Tr for S144<W<W<T>>> { default type Out = T; }
impl Tr for S144<W<W<Leaf>>> { type Out = u8; }
struct S145<T>(T);
impl<T> Tr for S145<T> { default type Out = T; }
impl<T> Tr for S145<W<T>> { default type Out = T; }
impl<T> Tr for S145<W<W<T>>> { default type Out = T; }
impl Tr for S145<W<W<Leaf>>> { type Out = u8; }
struct S146<T>(T);
impl<T> Tr for S146<T> { default type Out = T; }
impl<T> Tr for S146<W<T>> { default type Out = T; }
impl<T> Tr for S146<W<W<T>>> { default type Out = T; }
impl Tr for S146<W<W<Leaf>>> { type Out = u8; }
struct S147<T>(T);
impl<T> Tr for S147<T> { default type Out = T; }
impl<T> Tr for S147<W<T>> { default type Out = T; }
impl<T> Tr for S147<W<W<T>>> { default type Out = T; }
impl Tr for S147<W<W<Leaf>>> { type Out = u8; }
struct S148<T>(T);
impl<T> Tr for S148<T> { default type Out = T; }
impl<T> Tr for S148<W<T>> { default type Out = T; }
impl<T> Tr for S148<W<W<T>>> { default type Out = T; }
impl Tr for S148<W<W<Leaf>>> { type Out = u8; }
struct S149<T>(T);
impl<T> Tr for S149<T> { default type Out = T; }
impl<T> Tr for S149<W<T>> { default type Out = T; }
impl<T> Tr for S149<W<W<T>>> { default type Out = T; }
impl Tr for S149<W<W<Leaf>>> { type Out = u8; }
struct S150<T>(T);
impl<T> Tr for S150<T> { default type Out = T; }
impl<T> Tr for S150<W<T>> { default type Out = T; }
impl<T> Tr for S150<W<W<T>>> { default type Out = T; }
impl Tr for S150<W<W<Leaf>>> { type Out = u8; }
struct S151<T>(T);
impl<T> Tr for S151<T> { default type Out = T; }
impl<T> Tr for S151<W<T>> { default type Out = T; }
impl<T> Tr for S151<W<W<T>>> { default type Out = T; }
impl Tr for S151<W<W<Leaf>>> { type Out = u8; }
struct S152<T>(T);
impl<T> Tr for S152<T> { default type Out = T; }
impl<T> Tr for S152<W<T>> { default type Out = T; }
impl<T> Tr for S152<W<W<T>>> { default type Out = T; }
impl Tr for S152<W<W<Leaf>>> { type Out = u8; }
struct S153<T>(T);
impl<T> Tr for S153<T> { default type Out = T; }
impl<T> Tr for S153<W<T>> { default type Out = T; }
impl<T> Tr for S153<W<W<T>>> { default type Out = T; }
impl Tr for S153<W<W<Leaf>>> { type Out = u8; }
struct S154<T>(T);
impl<T> Tr for S154<T> { default type Out = T; }
impl<T> Tr for S154<W<T>> { default type Out = T; }
impl<T> Tr for S154<W<W<T>>> { default type Out = T; }
impl Tr for S154<W<W<Leaf>>> { type Out = u8; }
struct S155<T>(T);
impl<T> Tr for S155<T> { default type Out = T; }
impl<T> Tr for S155<W<T>> { default type Out = T; }
impl<T> Tr for S155<W<W<T>>> { default type Out = T; }
impl Tr for S155<W<W<Leaf>>> { type Out = u8; }
struct S156<T>(T);
impl<T> Tr for S156<T> { default type Out = T; }
impl<T> Tr for S156<W<T>> { default type Out = T; }
impl<T> Tr for S156<W<W<T>>> { default type Out = T; }
impl Tr for S156<W<W<Leaf>>> { type Out = u8; }
struct S157<T>(T);
impl<T> Tr for S157<T> { default type Out = T; }
impl<T> Tr for S157<W<T>> { default type Out = T; }
impl<T> Tr for S157<W<W<T>>> { default type Out = T; }
impl Tr for S157<W<W<Leaf>>> { type Out = u8; }
struct S158<T>(T);
impl<T> Tr for S158<T> { default type Out = T; }
impl<T> Tr for S158<W<T>> { default type Out = T; }
impl<T> Tr for S158<W<W<T>>> { default type Out = T; }
impl Tr for S158<W<W<Leaf>>> { type Out = u8; }
struct S159<T>(T);
impl<T> Tr for S159<T> { default type Out = T; }
impl<T> Tr for S159<W<T>> { default type Out = T; }
impl<T> Tr for S159<W<W<T>>> { default type Out = T; }
impl Tr for S159<W<W<Leaf>>> { type Out = u8; }
struct S160<T>(T);
impl<T> Tr for S160<T> { default type Out = T; }
impl<T> Tr for S160<W<T>> { default type Out = T; }
impl<T> Tr for S160<W<W<T>>> { default type Out = T; }
impl Tr for S160<W<W<Leaf>>> { type Out = u8; }
struct S161<T>(T);
impl<T> Tr for S161<T> { default type Out = T; }
impl<T> Tr for S161<W<T>> { default type Out = T; }
impl<T> Tr for S161<W<W<T>>> { default type Out = T; }
impl Tr for S161<W<W<Leaf>>> { type Out = u8; }
struct S162<T>(T);
impl<T> Tr for S162<T> { default type Out = T; }
impl<T> Tr for S162<W<T>> { default type Out = T; }
impl<T> Tr for S162<W<W<T>>> { default type Out = T; }
impl Tr for S162<W<W<Leaf>>> { type Out = u8; }
struct S163<T>(T);
impl<T> Tr for S163<T> { default type Out = T; }
impl<T> Tr for S163<W<T>> { default type Out = T; }
impl<T> Tr for S163<W<W<T>>> { default type Out = T; }
impl Tr for S163<W<W<Leaf>>> { type Out = u8; }
struct S164<T>(T);
impl<T> Tr for S164<T> { default type Out = T; }
impl<T> Tr for S164<W<T>> { default type Out = T; }
impl<T> Tr for S164<W<W<T>>> { default type Out = T; }
impl Tr for S164<W<W<Leaf>>> { type Out = u8; }
struct S165<T>(T);
impl<T> Tr for S165<T> { default type Out = T; }
impl<T> Tr for S165<W<T>> { default type Out = T; }
impl<T> Tr for S165<W<W<T>>> { default type Out = T; }
impl Tr for S165<W<W<Leaf>>> { type Out = u8; }
struct S166<T>(T);
impl<T> Tr for S166<T> { default type Out = T; }
impl<T> Tr for S166<W<T>> { default type Out = T; }
impl<T> Tr for S166<W<W<T>>> { default type Out = T; }
impl Tr for S166<W<W<Leaf>>> { type Out = u8; }
struct S167<T>(T);
impl<T> Tr for S167<T> { default type Out = T; }
impl<T> Tr for S167<W<T>> { default type Out = T; }
impl<T> Tr for S167<W<W<T>>> { default type Out = T; }
impl Tr for S167<W<W<Leaf>>> { type Out = u8; }
struct S168<T>(T);
impl<T> Tr for S168<T> { default type Out = T; }
impl<T> Tr for S168<W<T>> { default type Out = T; }
impl<T> Tr for S168<W<W<T>>> { default type Out = T; }
impl Tr for S168<W<W<Leaf>>> { type Out = u8; }
struct S169<T>(T);
impl<T> Tr for S169<T> { default type Out = T; }
impl<T> Tr for S169<W<T>> { default type Out = T; }
impl<T> Tr for S169<W<W<T>>> { default type Out = T; }
impl Tr for S169<W<W<Leaf>>> { type Out = u8; }
struct S170<T>(T);
impl<T> Tr for S170<T> { default type Out = T; }
impl<T> Tr for S170<W<T>> { default type Out = T; }
impl<T> Tr for S170<W<W<T>>> { default type Out = T; }
impl Tr for S170<W<W<Leaf>>> { type Out = u8; }
struct S171<T>(T);
impl<T> Tr for S171<T> { default type Out = T; }
impl<T> Tr for S171<W<T>> { default type Out = T; }
impl<T> Tr for S171<W<W<T>>> { default type Out = T; }
impl Tr for S171<W<W<Leaf>>> { type Out = u8; }
struct S172<T>(T);
impl<T> Tr for S172<T> { default type Out = T; }
impl<T> Tr for S172<W<T>> { default type Out = T; }
impl<T> Tr for S172<W<W<T>>> { default type Out = T; }
impl Tr for S172<W<W<Leaf>>> { type Out = u8; }
struct S173<T>(T);
impl<T> Tr for S173<T> { default type Out = T; }
impl<T> Tr for S173<W<T>> { default type Out = T; }
impl<T> Tr for S173<W<W<T>>> { default type Out = T; }
impl Tr for S173<W<W<Leaf>>> { type Out = u8; }
struct S174<T>(T);
impl<T> Tr for S174<T> { default type Out = T; }
impl<T> Tr for S174<W<T>> { default type Out = T; }
impl<T> Tr for S174<W<W<T>>> { default type Out = T; }
impl Tr for S174<W<W<Leaf>>> { type Out = u8; }
struct S175<T>(T);
impl<T> Tr for S175<T> { default type Out = T; }
impl<T> Tr for S175<W<T>> { default type Out = T; }
impl<T> Tr for S175<W<W<T>>> { default type Out = T; }
impl Tr for S175<W<W<Leaf>>> { type Out = u8; }
struct S176<T>(T);
impl<T> Tr for S176<T> { default type Out = T; }
impl<T> Tr for S176<W<T>> { default type Out = T; }
impl<T> Tr for S176<W<W<T>>> { default type Out = T; }
impl Tr for S176<W<W<Leaf>>> { type Out = u8; }
struct S177<T>(T);
impl<T> Tr for S177<T> { default type Out = T; }
impl<T> Tr for S177<W<T>> { default type Out = T; }
impl<T> Tr for S177<W<W<T>>> { default type Out = T; }
impl Tr for S177<W<W<Leaf>>> { type Out = u8; }
struct S178<T>(T);
impl<T> Tr for S178<T> { default type Out = T; }
impl<T> Tr for S178<W<T>> { default type Out = T; }
impl<T> Tr for S178<W<W<T>>> { default type Out = T; }
impl Tr for S178<W<W<Leaf>>> { type Out = u8; }
struct S179<T>(T);
impl<T> Tr for S179<T> { default type Out = T; }
impl<T> Tr for S179<W<T>> { default type Out = T; }
impl<T> Tr for S179<W<W<T>>> { default type Out = T; }
impl Tr for S179<W<W<Leaf>>> { type Out = u8; }
struct S180<T>(T);
impl<T> Tr for S180<T> { default type Out = T; }
impl<T> Tr for S180<W<T>> { default type Out = T; }
impl<T> Tr for S180<W<W<T>>> { default type Out = T; }
impl Tr for S180<W<W<Leaf>>> { type Out = u8; }
struct S181<T>(T);
impl<T> Tr for S181<T> { default type Out = T; }
impl<T> Tr for S181<W<T>> { default type Out = T; }
impl<T> Tr for S181<W<W<T>>> { default type Out = T; }
impl Tr for S181<W<W<Leaf>>> { type Out = u8; }
struct S182<T>(T);
impl<T> Tr for S182<T> { default type Out = T; }
impl<T> Tr for S182<W<T>> { default type Out = T; }
impl<T> Tr for S182<W<W<T>>> { default type Out = T; }
impl Tr for S182<W<W<Leaf>>> { type Out = u8; }
struct S183<T>(T);
impl<T> Tr for S183<T> { default type Out = T; }
impl<T> Tr for S183<W<T>> { default type Out = T; }
impl<T> Tr for S183<W<W<T>>> { default type Out = T; }
impl Tr for S183<W<W<Leaf>>> { type Out = u8; }
struct S184<T>(T);
impl<T> Tr for S184<T> { default type Out = T; }
impl<T> Tr for S184<W<T>> { default type Out = T; }
impl<T> Tr for S184<W<W<T>>> { default type Out = T; }
impl Tr for S184<W<W<Leaf>>> { type Out = u8; }
struct S185<T>(T);
impl<T> Tr for S185<T> { default type Out = T; }
impl<T> Tr for S185<W<T>> { default type Out = T; }
impl<T> Tr for S185<W<W<T>>> { default type Out = T; }
impl Tr for S185<W<W<Leaf>>> { type Out = u8; }
struct S186<T>(T);
impl<T> Tr for S186<T> { default type Out = T; }
impl<T> Tr for S186<W<T>> { default type Out = T; }
impl<T> Tr for S186<W<W<T>>> { default type Out = T; }
impl Tr for S186<W<W<Leaf>>> { type Out = u8; }
struct S187<T>(T);
impl<T> Tr for S187<T> { default type Out = T; }
impl<T> Tr for S187<W<T>> { default type Out = T; }
impl<T> Tr for S187<W<W<T>>> { default type Out = T; }
impl Tr for S187<W<W<Leaf>>> { type Out = u8; }
struct S188<T>(T);
impl<T> Tr for S188<T> { default type Out = T; }
impl<T> Tr for S188<W<T>> { default type Out = T; }
impl<T> Tr for S188<W<W<T>>> { default type Out = T; }
impl Tr for S188<W<W<Leaf>>> { type Out = u8; }
struct S189<T>(T);
impl<T> Tr for S189<T> { default type Out = T; }
impl<T> Tr for S189<W<T>> { default type Out = T; }
impl<T> Tr for S189<W<W<T>>> { default type Out = T; }
impl Tr for S189<W<W<Leaf>>> { type Out = u8; }
struct S190<T>(T);
impl<T> Tr for S190<T> { default type Out = T; }
impl<T> Tr for S190<W<T>> { default type Out = T; }
impl<T> Tr for S190<W<W<T>>> { default type Out = T; }
impl Tr for S190<W<W<Leaf>>> { type Out = u8; }
struct S191<T>(T);
impl<T> Tr for S191<T> { default type Out = T; }
impl<T> Tr for S191<W<T>> { default type Out = T; }
impl<T> Tr for S191<W<W<T>>> { default type Out = T; }
impl Tr for S191<W<W<Leaf>>> { type Out = u8; }
struct S192<T>(T);
impl<T> Tr for S192<T> { default type Out = T; }
impl<T> Tr for S192<W<T>> { default type Out = T; }
impl<T> Tr for S192<W<W<T>>> { default type Out = T; }
impl Tr for S192<W<W<Leaf>>> { type Out = u8; }
struct S193<T>(T);
impl<T> Tr for S193<T> { default type Out = T; }
impl<T> Tr for S193<W<T>> { default type Out = T; }
impl<T> Tr for S193<W<W<T>>> { default type Out = T; }
impl Tr for S193<W<W<Leaf>>> { type Out = u8; }
struct S194<T>(T);
impl<T> Tr for S194<T> { default type Out = T; }
impl<T> Tr for S194<W<T>> { default type Out = T; }
impl<T> Tr for S194<W<W<T>>> { default type Out = T; }
impl Tr for S194<W<W<Leaf>>> { type Out = u8; }
struct S195<T>(T);
impl<T> Tr for S195<T> { default type Out = T; }
impl<T> Tr for S195<W<T>> { default type Out = T; }
impl<T> Tr for S195<W<W<T>>> { default type Out = T; }
impl Tr for S195<W<W<Leaf>>> { type Out = u8; }
struct S196<T>(T);
impl<T> Tr for S196<T> { default type Out = T; }
impl<T> Tr for S196<W<T>> { default type Out = T; }
impl<T> Tr for S196<W<W<T>>> { default type Out = T; }
impl Tr for S196<W<W<Leaf>>> { type Out = u8; }
struct S197<T>(T);
impl<T> Tr for S197<T> { default type Out = T; }
impl<T> Tr for S197<W<T>> { default type Out = T; }
impl<T> Tr for S197<W<W<T>>> { default type Out = T; }
impl Tr for S197<W<W<Leaf>>> { type Out = u8; }
struct S198<T>(T);
impl<T> Tr for S198<T> { default type Out = T; }
impl<T> Tr for S198<W<T>> { default type Out = T; }
impl<T> Tr for S198<W<W<T>>> { default type Out = T; }
impl Tr for S198<W<W<Leaf>>> { type Out = u8; }
struct S199<T>(T);
impl<T> Tr for S199<T> { default type Out = T; }
impl<T> Tr for S199<W<T>> { default type Out = T; }
impl<T> Tr for S199<W<W<T>>> { default type Out = T; }
impl Tr for S199<W<W<Leaf>>> { type Out = u8; }
fn needs<T: Tr<Out = u8>>() {}
fn use0() { needs::<S0<W<W<Leaf>>>>(); needs::<S1<W<W<Leaf>>>>(); needs::<S2<W<W<Leaf>>>>(); needs::<S3<W<W<Leaf>>>>(); needs::<S4<W<W<Leaf>>>>(); needs::<S5<W<W<Leaf>>>>(); needs::<S6<W<W<Leaf>>>>(); needs::<S7<W<W<Leaf>>>>(); needs::<S8<W<W<Leaf>>>>(); needs::<S9<W<W<Leaf>>>>(); }
fn use10() { needs::<S10<W<W<Leaf>>>>(); needs::<S11<W<W<Leaf>>>>(); needs::<S12<W<W<Leaf>>>>(); needs::<S13<W<W<Leaf>>>>(); needs::<S14<W<W<Leaf>>>>(); needs::<S15<W<W<Leaf>>>>(); needs::<S16<W<W<Leaf>>>>(); needs::<S17<W<W<Leaf>>>>(); needs::<S18<W<W<Leaf>>>>(); needs::<S19<W<W<Leaf>>>>(); }
fn use20() { needs::<S20<W<W<Leaf>>>>(); needs::<S21<W<W<Leaf>>>>(); needs::<S22<W<W<Leaf>>>>(); needs::<S23<W<W<Leaf>>>>(); needs::<S24<W<W<Leaf>>>>(); needs::<S25<W<W<Leaf>>>>(); needs::<S26<W<W<Leaf>>>>(); needs::<S27<W<W<Leaf>>>>(); needs::<S28<W<W<Leaf>>>>(); needs::<S29<W<W<Leaf>>>>(); }
fn use30() { needs::<S30<W<W<Leaf>>>>(); needs::<S31<W<W<Leaf>>>>(); needs::<S32<W<W<Leaf>>>>(); needs::<S33<W<W<Leaf>>>>(); needs::<S34<W<W<Leaf>>>>(); needs::<S35<W<W<Leaf>>>>(); needs::<S36<W<W<Leaf>>>>(); needs::<S37<W<W<Leaf>>>>(); needs::<S38<W<W<Leaf>>>>(); needs::<S39<W<W<Leaf>>>>(); }
fn use40() { needs::<S40<W<W<Leaf>>>>(); needs::<S41<W<W<Leaf>>>>(); needs::<S42<W<W<Leaf>>>>(); needs::<S43<W<W<Leaf>>>>(); needs::<S44<W<W<Leaf>>>>(); needs::<S45<W<W<Leaf>>>>(); needs::<S46<W<W<Leaf>>>>(); needs::<S47<W<W<Leaf>>>>(); needs::<S48<W<W<Leaf>>>>(); needs::<S49<W<W<Leaf>>>>(); }
fn use50() { needs::<S50<W<W<Leaf>>>>(); needs::<S51<W<W<Leaf>>>>(); needs::<S52<W<W<Leaf>>>>(); needs::<S53<W<W<Leaf>>>>(); needs::<S54<W<W<Leaf>>>>(); needs::<S55<W<W<Leaf>>>>(); needs::<S56<W<W<Leaf>>>>(); needs::<S57<W<W<Leaf>>>>(); needs::<S58<W<W<Leaf>>>>(); needs::<S59<W<W<Leaf>>>>(); }
fn use60() { needs::<S60<W<W<Leaf>>>>(); needs::<S61<W<W<Leaf>>>>(); needs::<S62<W<W<Leaf>>>>(); needs::<S63<W<W<Leaf>>>>(); needs::<S64<W<W<Leaf>>>>(); needs::<S65<W<W<Leaf>>>>(); needs::<S66<W<W<Leaf>>>>(); needs::<S67<W<W<Leaf>>>>(); needs::<S68<W<W<Leaf>>>>(); needs::<S69<W<W<Leaf>>>>(); }
fn use70() { needs::<S70<W<W<Leaf>>>>(); needs::<S71<W<W<Leaf>>>>(); needs::<S72<W<W<Leaf>>>>(); needs::<S73<W<W<Leaf>>>>(); needs::<S74<W<W<Leaf>>>>(); needs::<S75<W<W<Leaf>>>>(); needs::<S76<W<W<Leaf>>>>(); needs::<S77<W<W<Leaf>>>>(); needs::<S78<W<W<Leaf>>>>(); needs::<S79<W<W<Leaf>>>>(); }
fn use80() { needs::<S80<W<W<Leaf>>>>(); needs::<S81<W<W<Leaf>>>>(); needs::<S82<W<W<Leaf>>>>(); needs::<S83<W<W<Leaf>>>>(); needs::<S84<W<W<Leaf>>>>(); needs::<S85<W<W<Leaf>>>>(); needs::<S86<W<W<Leaf>>>>(); needs::<S87<W<W<Leaf>>>>(); needs::<S88<W<W<Leaf>>>>(); needs::<S89<W<W<Leaf>>>>(); }
fn use90() { needs::<S90<W<W<Leaf>>>>(); needs::<S91<W<W<Leaf>>>>(); needs::<S92<W<W<Leaf>>>>(); needs::<S93<W<W<Leaf>>>>(); needs::<S94<W<W<Leaf>>>>(); needs::<S95<W<W<Leaf>>>>(); needs::<S96<W<W<Leaf>>>>(); needs::<S97<W<W<Leaf>>>>(); needs::<S98<W<W<Leaf>>>>(); needs::<S99<W<W<Leaf>>>>(); }
fn use100() { needs::<S100<W<W<Leaf>>>>(); needs::<S101<W<W<Leaf>>>>(); needs::<S102<W<W<Leaf>>>>(); needs::<S103<W<W<Leaf>>>>(); needs::<S104<W<W<Leaf>>>>(); needs::<S105<W<W<Leaf>>>>(); needs::<S106<W<W<Leaf>>>>(); needs::<S107<W<W<Leaf>>>>(); needs::<S108<W<W<Leaf>>>>(); needs::<S109<W<W<Leaf>>>>(); }
fn use110() { needs::<S110<W<W<Leaf>>>>(); needs::<S111<W<W<Leaf>>>>(); needs::<S112<W<W<Leaf>>>>(); needs::<S113<W<W<Leaf>>>>(); needs::<S114<W<W<Leaf>>>>(); needs::<S115<W<W<Leaf>>>>(); needs::<S116<W<W<Leaf>>>>(); needs::<S117<W<W<Leaf>>>>(); needs::<S118<W<W<Leaf>>>>(); needs::<S119<W<W<Leaf>>>>(); }
fn use120() { needs::<S120<W<W<Leaf>>>>(); needs::<S121<W<W<Leaf>>>>(); needs::<S122<W<W<Leaf>>>>(); needs::<S123<W<W<Leaf>>>>(); needs::<S124<W<W<Leaf>>>>(); needs::<S125<W<W<Leaf>>>>(); needs::<S126<W<W<Leaf>>>>(); needs::<S127<W<W<Leaf>>>>(); needs::<S128<W<W<Leaf>>>>(); needs::<S129<W<W<Leaf>>>>(); }
fn use130() { needs::<S130<W<W<Leaf>>>>(); needs::<S131<W<W<Leaf>>>>(); needs::<S132<W<W<Leaf>>>>(); needs::<S133<W<W<Leaf>>>>(); needs::<S134<W<W<Leaf>>>>(); needs::<S135<W<W<Leaf>>>>(); needs::<S136<W<W<Leaf>>>>(); needs::<S137<W<W<Leaf>>>>(); needs::<S138<W<W<Leaf>>>>(); needs::<S139<W<W<Leaf>>>>(); }
fn use140() { needs::<S140<W<W<Leaf>>>>(); needs::<S141<W<W<Leaf>>>>(); needs::<S142<W<W<Leaf>>>>(); needs::<S143<W<W<Leaf>>>>(); needs::<S144<W<W<Leaf>>>>(); needs::<S145<W<W<Leaf>>>>(); needs::<S146<W<W<Leaf>>>>(); needs::<S147<W<W<Leaf>>>>(); needs::<S148<W<W<Leaf>>>>(); needs::<S149<W<W<Leaf>>>>(); }
fn use150() { needs::<S150<W<W<Leaf>>>>(); needs::<S151<W<W<Leaf>>>>(); needs::<S152<W<W<Leaf>>>>(); needs::<S153<W<W<Leaf>>>>(); needs::<S154<W<W<Leaf>>>>(); needs::<S155<W<W<Leaf>>>>(); needs::<S156<W<W<Leaf>>>>(); needs::<S157<W<W<Leaf>>>>(); needs::<S158<W<W<Leaf>>>>(); needs::<S159<W<W<Leaf>>>>(); }
fn use160() { needs::<S160<W<W<Leaf>>>>(); needs::<S161<W<W<Leaf>>>>(); needs::<S162<W<W<Leaf>>>>(); needs::<S163<W<W<Leaf>>>>(); needs::<S164<W<W<Leaf>>>>(); needs::<S165<W<W<Leaf>>>>(); needs::<S166<W<W<Leaf>>>>(); needs::<S167<W<W<Leaf>>>>(); needs::<S168<W<W<Leaf>>>>(); needs::<S169<W<W<Leaf>>>>(); }
fn use170() { needs::<S170<W<W<Leaf>>>>(); needs::<S171<W<W<Leaf>>>>(); needs::<S172<W<W<Leaf>>>>(); needs::<S173<W<W<Leaf>>>>(); needs::<S174<W<W<Leaf>>>>(); needs::<S175<W<W<Leaf>>>>(); needs::<S176<W<W<Leaf>>>>(); needs::<S177<W<W<Leaf>>>>(); needs::<S178<W<W<Leaf>>>>(); needs::<S179<W<W<Leaf>>>>(); }
fn use180() { needs::<S180<W<W<Leaf>>>>(); needs::<S181<W<W<Leaf>>>>(); needs::<S182<W<W<Leaf>>>>(); needs::<S183<W<W<Leaf>>>>(); needs::<S184<W<W<Leaf>>>>(); needs::<S185<W<W<Leaf>>>>(); needs::<S186<W<W<Leaf>>>>(); needs::<S187<W<W<Leaf>>>>(); needs::<S188<W<W<Leaf>>>>(); needs::<S189<W<W<Leaf>>>>(); }
fn use190() { needs::<S190<W<W<Leaf>>>>(); needs::<S191<W<W<Leaf>>>>(); needs::<S192<W<W<Leaf>>>>(); needs::<S193<W<W<Leaf>>>>(); needs::<S194<W<W<Leaf>>>>(); needs::<S195<W<W<Leaf>>>>(); needs::<S196<W<W<Leaf>>>>(); needs::<S197<W<W<Leaf>>>>(); needs::<S198<W<W<Leaf>>>>(); needs::<S199<W<W<Leaf>>>>(); }
