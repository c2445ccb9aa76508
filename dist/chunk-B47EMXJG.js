import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as _}from"./chunk-SREQYG6J.js";import{a as p,f as V}from"./chunk-EL2KSAR6.js";var b=Symbol("singleComment"),S=Symbol("multiComment"),M=p(()=>"","stripWithoutWhitespace"),F=p((e,i,r)=>e.slice(i,r).replace(/[^ \t\r\n]/g," "),"stripWithWhitespace"),U=p((e,i)=>{let r=i-1,t=0;for(;e[r]===
"\\";)r-=1,t+=1;return!!(t%2)},"isEscaped");function v(e,{whitespace:i=!0,trailingCommas:r=!1}={}){if(typeof e!="string")throw new TypeError(`Expected argument \`jsonString\` to be a \`string\`, got \`${typeof e}\
\``);let t=i?F:M,s=!1,l=!1,n=0,a="",u="",d=-1;for(let f=0;f<e.length;f++){let m=e[f],g=e[f+1];if(!l&&m==='"'&&(U(e,f)||(s=!s)),!s)if(!l&&m+g==="//")a+=e.slice(n,f),n=f,l=b,f++;else if(l===b&&m+g===`\r
`){f++,l=!1,a+=t(e,n,f),n=f;continue}else if(l===b&&m===`
`)l=!1,a+=t(e,n,f),n=f;else if(!l&&m+g==="/*"){a+=e.slice(n,f),n=f,l=S,f++;continue}else if(l===S&&m+g==="*/"){f++,l=!1,a+=t(e,n,f+1),n=f+1;continue}else r&&!l&&(d!==-1?m==="}"||m==="]"?(a+=e.slice(n,
f),u+=t(a,0,1)+a.slice(1),a="",n=f,d=-1):m!==" "&&m!=="	"&&m!=="\r"&&m!==`
`&&(a+=e.slice(n,f),n=f,d=-1):m===","&&(u+=a+e.slice(n,f),a="",n=f,d=f))}let h=l===b?t(e,n):e.slice(n);return u+a+h}p(v,"stripJsonComments");function K(e,i){let r=e.slice(0,i).split(/\r?\n/);return[r.length,r.pop().length+1]}p(K,"getLineColFromPtr");function R(e,i,r){let t=e.split(/\r?\n/),s="",l=(Math.log10(i+1)|0)+1;for(let n=i-1;n<=i+1;n++){
let a=t[n-1];a&&(s+=n.toString().padEnd(l," "),s+=":  ",s+=a,s+=`
`,n===i&&(s+=" ".repeat(l+r+2),s+=`^
`))}return s}p(R,"makeCodeBlock");var o=class e extends Error{static{p(this,"TomlError")}line;column;codeblock;constructor(i,r){let[t,s]=K(r.toml,r.ptr),l=R(r.toml,t,s);super(`Invalid TOML document: ${i}\


${l}`,r),this.line=t,this.column=s,this.codeblock=l}static x(i,r,t){throw new e(i,{toml:r.s,ptr:t??r.p})}};function T(e){let i=e.p,r=e.s.charCodeAt(e.p++),t=r,s=r===39,l=r===e.s.charCodeAt(e.p)&&r===e.s.charCodeAt(e.p+1);l&&((r=e.s.charCodeAt(e.p+=2))===10?e.p++:r===13&&e.s.charCodeAt(e.p+1)===10&&(e.p+=2));
let n="",a=e.p,u=0;for(;e.p<e.s.length;e.p++)if(r=e.s.charCodeAt(e.p),l&&(r===10||r===13&&e.s.charCodeAt(e.p+1)===10))u=u&&3;else if(r<32&&r!==9||r===127)o.x("control characters are not allowed in str\
ings",e);else if((!u||u===3)&&r===t&&(!l||e.s.charCodeAt(e.p+1)===t&&e.s.charCodeAt(e.p+2)===t)){if(l&&(e.s.charCodeAt(e.p+3)===t&&e.p++,e.s.charCodeAt(e.p+3)===t&&e.p++),!u){let d=e.s.slice(a,e.p);n=
n?n+d:d}return e.p+=l?3:1,n}else if(!u)!s&&r===92&&(n+=e.s.slice(a,a=e.p),u=1);else if(u===1)if(r===120||r===117||r===85){let d=e.p++-1,h=0,f=r===120?2:r===117?4:8;for(let m=0;m<f;m++,e.p++){let g=e.s.
charCodeAt(e.p),E=g>=48&&g<=57?g-48:g>=65&&g<=70?g-65+10:g>=97&&g<=102?g-97+10:-1;E<0&&o.x("invalid non-hex character in unicode escape",e),h=h<<4|E}(h<0||h>1114111||h>=55296&&h<=57343)&&o.x("invalid \
unicode escape",e,d),n+=String.fromCodePoint(h),a=e.p--,u=0}else l&&(r===32||r===9)?u=2:(r===98?n+="\b":r===116?n+="	":r===110?n+=`
`:r===102?n+="\f":r===114?n+="\r":r===101?n+="\x1B":r===34?n+='"':r===92?n+="\\":o.x("unrecognised escape sequence",e),a=e.p+1,u=0);else r!==32&&r!==9&&(u===2&&o.x("invalid escape: only line-ending wh\
itespace may be escaped",e,a),u=!s&&r===92?1:0,a=e.p);o.x("unfinished string",e,i)}p(T,"parseString");var J=/^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i,C=class e extends Date{static{p(this,"TomlDate")}#r=!1;#i=!1;#e=null;constructor(i,r,t){let s=!0,l=!0,
n="Z",a;if(typeof i=="string")if(r)e:{if(r<3){if(+i.slice(11,13)>23){i="";break e}r===2?(n=null,i+="Z"):(a=i.charCodeAt(i.length-1))!==90&&a!==122&&(n=i.slice(i.length-6)),t&&(i=i.slice(0,10)+"T"+i.slice(
11))}else r===4&&(i=+i.slice(0,2)>23?"":`0000-01-01T${i}Z`);s=r!==4,l=r!==3}else{let u=i.match(J);u?(u[1]||(s=!1,i=`0000-01-01T${i}`),l=!!u[2],l&&i[10]===" "&&(i=i.replace(" ","T")),u[2]&&+u[2]>23?i="":
(n=u[3]||null,!n&&l&&(i+="Z"))):i=""}super(i),isNaN(this.getTime())||(this.#r=s,this.#i=l,this.#e=n)}isDateTime(){return this.#r&&this.#i}isLocal(){return!this.#r||!this.#i||!this.#e}isDate(){return this.#r&&
!this.#i}isTime(){return this.#i&&!this.#r}isValid(){return this.#r||this.#i}toISOString(){let i=super.toISOString();if(this.isDate())return i.slice(0,10);if(this.isTime())return i.slice(11,23);if(this.#e===
null)return i.slice(0,-1);if(this.#e==="Z"||this.#e==="z")return i;let r=+this.#e.slice(1,3)*60+ +this.#e.slice(4,6);return r=this.#e[0]==="-"?r:-r,new Date(this.getTime()-r*6e4).toISOString().slice(0,
-1)+this.#e}static wrapAsOffsetDateTime(i,r="Z"){let t=new e(i);return t.#e=r,t}static wrapAsLocalDateTime(i){let r=new e(i);return r.#e=null,r}static wrapAsLocalDate(i){let r=new e(i);return r.#i=!1,
r.#e=null,r}static wrapAsLocalTime(i){let r=new e(i);return r.#r=!1,r.#e=null,r}};function c(e,i=10){return i===16?e>47&&e<58||e>64&&e<71||e>96&&e<103:e>47&&e<48+i}p(c,"isDigit");function $(e,i){return e===32||e===9||e===10||e===13||i&&(e===i||e===44)||e===35}p($,"isEndOfValue");function w(e,i){
let r=e.p,t=e.s.charCodeAt(e.p);if(t===91||t===123){e.d--||o.x("document contains excessively nested structures. aborting.",e);let s=t===91?P(e):L(e);return e.d++,s}return t===34||t===39?T(e):t===116?
((e.s.charCodeAt(++e.p)!==114||e.s.charCodeAt(++e.p)!==117||e.s.charCodeAt(++e.p)!==101)&&o.x("invalid value",e,r),e.p++,!0):t===102?((e.s.charCodeAt(++e.p)!==97||e.s.charCodeAt(++e.p)!==108||e.s.charCodeAt(
++e.p)!==115||e.s.charCodeAt(++e.p)!==101)&&o.x("invalid value",e,r),e.p++,!1):t===43||t===45?k(e,e.p,e.s.charCodeAt(++e.p),44-t,i):e.s.charCodeAt(e.p+4)===45&&e.s.charCodeAt(e.p+7)===45?Y(e,t,i):e.s.
charCodeAt(e.p+2)===58?q(e,t,i):k(e,e.p,t,0,i)}p(w,"extractValue");function k(e,i,r,t,s){let l=r,n=0,a=!1;if(l===105)return(e.s.charCodeAt(++e.p)!==110||e.s.charCodeAt(++e.p)!==102)&&o.x("invalid valu\
e",e,i),e.p++,(t||1)/0;if(l===110)return(e.s.charCodeAt(++e.p)!==97||e.s.charCodeAt(++e.p)!==110)&&o.x("invalid value",e,i),e.p++,NaN;if(l===48){if(++e.p>=e.s.length||$(l=e.s.charCodeAt(e.p),s))return e.
bi===!0?0n:0;if(!t){if(l===120)return I(e,i,16,s);if(l===98)return I(e,i,2,s);if(l===111)return I(e,i,8,s)}l===46?n=2:l===101||l===69?n=4:o.x("illegal leading zero",e,i)}else c(l)||o.x("invalid value",
e,i);for(;++e.p<e.s.length&&(l=e.s.charCodeAt(e.p),!$(l,s));)n||(n=1),l===95?(n&1||o.x("illegal underscore",e),n+=11,a=!0):n===1&&l===46?n=2:(n===1||n===3)&&(l===101||l===69)?n=4:n===4&&(l===43||l===45)?
n=6:c(l)?n>9?n-=11:n&1||n++:o.x("illegal character in numeric literal",e);if(!n){let d=(r-48)*(t||1);return e.bi===!0?BigInt(d):d}n&1||o.x("unfinished numeric value",e,i);let u=e.s.slice(i,e.p);return a&&
(u=u.replaceAll("_","")),n>1?parseFloat(u):W(e,u,10,i)}p(k,"parseNumber");function I(e,i,r,t){let s,l=1;for(;++e.p<e.s.length&&(s=e.s.charCodeAt(e.p),!$(s,t));)s===95?(l&1&&o.x("illegal underscore",e),
l=3):c(s,r)?l&1&&l--:o.x("illegal character in numeric literal",e);l&1&&o.x("unfinished numeric value",e);let n=e.s.slice(i+2,e.p);return l&&(n=n.replaceAll("_","")),W(e,n,r,i)}p(I,"parseIntegerBaseN");
function W(e,i,r,t){if(e.bi!==!0)e:{let s=parseInt(i,r);if(!Number.isSafeInteger(s)){if(e.bi)break e;o.x("integer value cannot be represented losslessly",e,t)}return s}return BigInt(r===10?i:(r===2?"0\
b":r===8?"0o":"0x")+i)}p(W,"parseInteger");function Y(e,i,r){let t=e.p++,s;if(!c(i)||!c(e.s.charCodeAt(e.p++))||!c(e.s.charCodeAt(e.p++))||!c(e.s.charCodeAt(e.p++)))return k(e,e.p=t,i,0,r);if(e.p+=5,c(
e.s.charCodeAt(e.p++))||o.x("invalid date-time: date part is malformed",e,t),e.p>=e.s.length||((i=e.s.charCodeAt(e.p))!==32||(s=!0,!c(e.s.charCodeAt(e.p+1))))&&i!==84&&i!==116){let n=e.s.slice(t,e.p);
return y(e,n,3,!1,t)}if(e.s.charCodeAt(e.p+=3)!==58&&o.x("invalid date-time: time part is malformed",e,t),e.s.charCodeAt(e.p+=3)===58&&(e.p+=3),e.s.charCodeAt(e.p)===46)for(;c(e.s.charCodeAt(++e.p));)
;if(i=e.s.charCodeAt(e.p)){if(i===90||i===122){let n=e.s.slice(t,++e.p);return y(e,n,1,s,t,"[+00:00]")}if(i===43||i===45){let n=e.s.slice(t,e.p+=6);return y(e,n,1,s,t,!e.ld&&"["+e.s.slice(e.p-6,e.p)+"\
]")}}let l=e.s.slice(t,e.p);return y(e,l,2,s,t)}p(Y,"parseDate");function q(e,i,r){let t=e.p;if(!c(i)||!c(e.s.charCodeAt(++e.p)))return k(e,--e.p,i,0,r);if(e.s.charCodeAt(e.p+=4)===58&&(e.p+=3),e.s.charCodeAt(
e.p)===46)for(;c(e.s.charCodeAt(++e.p)););let s=e.s.slice(t,e.p);return y(e,s,4,!1,t)}p(q,"parseTime");function y(e,i,r,t,s,l){if(e.ld){let n=new C(i,r,t);return n.isValid()||o.x("invalid date",e,s),n}
try{switch(l&&(i+=l),r){case 1:return Temporal.ZonedDateTime.from(i);case 2:return Temporal.PlainDateTime.from(i);case 3:return Temporal.PlainDate.from(i);case 4:return Temporal.PlainTime.from(i)}}catch(n){
o.x(n instanceof Error?n.message:""+n,e,s)}}p(y,"readDate");function G(e){for(;e.p<e.s.length;e.p++){let i=e.s.charCodeAt(e.p);if(i===10)break;if(i===13&&e.s.charCodeAt(e.p+1)===10){e.p++;break}(i<32&&i!==9||i===127)&&o.x("control characters are not allowed in\
 comments",e)}}p(G,"skipComment");function A(e,i,r){let t;for(;e.p<e.s.length;){for(;e.p<e.s.length&&((t=e.s.charCodeAt(e.p))===32||t===9||!i&&(t===10||t===13&&e.s.charCodeAt(e.p+1)===10));)e.p++;if(r||
t!==35)break;G(e)}}p(A,"skipVoid");function O(e,i=61){let r,t=0,s=[],l,n=e.s.charCodeAt(r=e.p);do{if(n===i)return t||o.x("unexpected end of key",e),t===1&&s.push(e.s.slice(l,e.p)),e.p++,s;n===46?(t||o.x("illegal empty bare key",e),t===
1&&s.push(e.s.slice(l,e.p)),t=0):!t&&(n===34||n===39)?(n===e.s.charCodeAt(e.p+1)&&n===e.s.charCodeAt(e.p+2)&&o.x("illegal quoted key: multiline strings are not allowed",e),s.push(T(e)),t=2,e.p--):n===
32||n===9?t===1&&(s.push(e.s.slice(l,e.p)),t=2):t===2||n<48&&n!==45||n>57&&n<65||n>90&&n<97&&n!==95||n>122?o.x("illegal character in key",e):t||(t=1,l=e.p)}while(n=e.s.charCodeAt(++e.p));o.x("incomple\
te key-value: cannot find end of key",e,r)}p(O,"parseKey");function L(e){let i=e.p++,r=Object.create(null),t=new Set,s;for(;e.p<e.s.length;){if(A(e),(s=e.s.charCodeAt(e.p))===125)return e.p++,r;let l,
n=r,a=!1,u=e.p,d=O(e);for(let f=0;f<d.length;f++){f&&(n=a?n[l]:n[l]=Object.create(null)),l=d[f],(a=Object.hasOwn(n,l))&&(typeof n[l]!="object"||t.has(n[l]))&&o.x("trying to redefine an already defined\
 value",e,u);let m=l==="__proto__";if(e.uk&&(m||l==="constructor")){n=e.uk!==1&&o.x("document contains an unsafe property",e,u);break}!a&&m&&Object.defineProperty(n,l,{enumerable:!0,configurable:!0,writable:!0})}
a&&o.x("trying to redefine an already defined value",e,u),A(e,!0,!0);let h=w(e,125);if(n&&typeof(n[l]=h)=="object"&&t.add(h),A(e),(s=e.s.charCodeAt(e.p++))===125)return r;s!==44&&o.x("expected comma o\
r end of structure",e,e.p-1)}o.x("unfinished table",e,i)}p(L,"parseInlineTable");function P(e){let i=e.p++,r=[],t;for(;e.p<e.s.length;){if(A(e),(t=e.s.charCodeAt(e.p))===93)return e.p++,r;if(r.push(w(
e,93)),A(e),(t=e.s.charCodeAt(e.p++))===93)return r;t!==44&&o.x("expected comma or end of structure",e,e.p-1)}o.x("unfinished array",e,i)}p(P,"parseArray");function Z(e,i,r,t,s){let l=r,n=t,a,u=!1,d;for(let h=0;h<i.length;h++){if(h){if(l=u?l[a]:l[a]=Object.create(null),n=(d=n[a]).c,s===0&&(d.t===1||d.t===2))return null;if(d.t===2){let f=l.length-1;l=l[f],
n=n[f].c}}if(a=i[h],(u=Object.hasOwn(l,a))&&n[a]?.t===0&&n[a]?.d)return null;if(!u){let f=a==="__proto__";if(e.uk&&(f||a==="constructor"))return!1;f&&(Object.defineProperty(l,a,{enumerable:!0,configurable:!0,
writable:!0}),Object.defineProperty(n,a,{enumerable:!0,configurable:!0,writable:!0})),n[a]={t:h<i.length-1&&s===2?3:s,d:!1,i:0,c:Object.create(null)}}}if(d=n[a],d.t!==s&&!(s===1&&d.t===3)||(s===2&&(d.
d||(d.d=!0,l[a]=[]),l[a].push(l=Object.create(null)),d.c[d.i++]=d={t:1,d:!1,i:0,c:Object.create(null)}),d.d))return null;if(d.d=!0,s===1)l=u?l[a]:l[a]=Object.create(null);else if(s===0&&u)return null;
return[a,l,d.c]}p(Z,"peekTable");function z(e,i,r){(i===null||e.uk===2)&&o.x(i===null?"trying to redefine an already defined table or value":"document contains an unsafe property",e,r)}p(z,"validateTa\
blePeek");function N(e,i={}){let r={s:e,p:0,d:i.maxDepth??1e3,bi:i.integersAsBigInt??!1,ld:i.useLegacyDate??!0,uk:i.unsafeKeyBehaviour==="throw"?2:i.unsafeKeyBehaviour==="drop"?1:0},t=Object.create(null),
s=Object.create(null),l,n=!1,a=t,u=s;for(e.charCodeAt(0)===65279&&r.p++,A(r);r.p<e.length;){if(e.charCodeAt(r.p)===91){let d=e.charCodeAt(++r.p)===91;l=r.p+=+d,n=!1;let h=O(r,93);d&&(e.charCodeAt(r.p)!==
93&&o.x("expected end of table array declaration",r),r.p++);let f=Z(r,h,t,s,d?2:1);f?(u=f[2],a=f[1]):(z(r,f,l),n=!0)}else{l=r.p;let d=O(r),h=Z(r,d,a,u,0);!h&&!n&&z(r,h,l),A(r,!0,!0);let f=w(r,void 0);
h&&!n&&(h[1][h[0]]=f)}A(r,!0),r.p<e.length&&(l=e.charCodeAt(r.p))!==10&&(l!==13||e.charCodeAt(r.p+1)!==10)&&o.x("each key-value declaration must be followed by an end-of-line",r),A(r)}return t}p(N,"pa\
rse");var De=!!"".isWellFormed;var B=V(_(),1);function ze(e,i){try{return e.endsWith(".toml")?D(N(i)):e.endsWith(".yaml")?D((0,B.parse)(i,{logLevel:"error"})):D(JSON.parse(v(i,{trailingCommas:!0})))}catch{return{}}}p(ze,"parseManifest");function D(e,...i){
let r=typeof e=="object"&&!Array.isArray(e)?{...e}:{},[t,...s]=i;return t===void 0?r:D(r[t],...s)}p(D,"fieldsOf");function Be(e){return[e].flat().filter(i=>typeof i=="string")}p(Be,"stringsOf");export{v as a,N as b,ze as c,D as d,Be as e};
