import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as D}from"./chunk-CUG4OUGJ.js";import{a as s,b as _,d as j}from"./chunk-EL2KSAR6.js";var I=j(c=>{"use strict";var X=c&&c.__createBinding||(Object.create?(function(e,t,r,n){n===void 0&&(n=r);var o=Object.getOwnPropertyDescriptor(t,r);(!o||("get"in o?!t.__esModule:o.writable||o.configurable))&&
(o={enumerable:!0,get:s(function(){return t[r]},"get")}),Object.defineProperty(e,n,o)}):(function(e,t,r,n){n===void 0&&(n=r),e[n]=t[r]})),Y=c&&c.__setModuleDefault||(Object.create?(function(e,t){Object.
defineProperty(e,"default",{enumerable:!0,value:t})}):function(e,t){e.default=t}),T=c&&c.__importStar||function(e){if(e&&e.__esModule)return e;var t={};if(e!=null)for(var r in e)r!=="default"&&Object.
prototype.hasOwnProperty.call(e,r)&&X(t,e,r);return Y(t,e),t};Object.defineProperty(c,"__esModule",{value:!0});c.req=c.json=c.toBuffer=void 0;var Z=T(_("http")),ee=T(_("https"));async function H(e){let t=0,
r=[];for await(let n of e)t+=n.length,r.push(n);return Buffer.concat(r,t)}s(H,"toBuffer");c.toBuffer=H;async function te(e){let r=(await H(e)).toString("utf8");try{return JSON.parse(r)}catch(n){let o=n;
throw o.message+=` (input: ${r})`,o}}s(te,"json");c.json=te;function re(e,t={}){let n=((typeof e=="string"?e:e.href).startsWith("https:")?ee:Z).request(e,t),o=new Promise((i,f)=>{n.once("response",i).
once("error",f).end()});return n.then=o.then.bind(o),n}s(re,"req");c.req=re});var U=j(u=>{"use strict";var R=u&&u.__createBinding||(Object.create?(function(e,t,r,n){n===void 0&&(n=r);var o=Object.getOwnPropertyDescriptor(t,r);(!o||("get"in o?!t.__esModule:o.writable||o.configurable))&&
(o={enumerable:!0,get:s(function(){return t[r]},"get")}),Object.defineProperty(e,n,o)}):(function(e,t,r,n){n===void 0&&(n=r),e[n]=t[r]})),ne=u&&u.__setModuleDefault||(Object.create?(function(e,t){Object.
defineProperty(e,"default",{enumerable:!0,value:t})}):function(e,t){e.default=t}),k=u&&u.__importStar||function(e){if(e&&e.__esModule)return e;var t={};if(e!=null)for(var r in e)r!=="default"&&Object.
prototype.hasOwnProperty.call(e,r)&&R(t,e,r);return ne(t,e),t},oe=u&&u.__exportStar||function(e,t){for(var r in e)r!=="default"&&!Object.prototype.hasOwnProperty.call(t,r)&&R(t,e,r)};Object.defineProperty(
u,"__esModule",{value:!0});u.Agent=void 0;var se=k(_("net")),L=k(_("http")),ie=_("https");oe(I(),u);var p=Symbol("AgentBaseInternalState"),A=class extends L.Agent{static{s(this,"Agent")}constructor(t){
super(t),this[p]={}}isSecureEndpoint(t){if(t){if(typeof t.secureEndpoint=="boolean")return t.secureEndpoint;if(typeof t.protocol=="string")return t.protocol==="https:"}let{stack:r}=new Error;return typeof r!=
"string"?!1:r.split(`
`).some(n=>n.indexOf("(https.js:")!==-1||n.indexOf("node:https:")!==-1)}incrementSockets(t){if(this.maxSockets===1/0&&this.maxTotalSockets===1/0)return null;this.sockets[t]||(this.sockets[t]=[]);let r=new se.
Socket({writable:!1});return this.sockets[t].push(r),this.totalSocketCount++,r}decrementSockets(t,r){if(!this.sockets[t]||r===null)return;let n=this.sockets[t],o=n.indexOf(r);o!==-1&&(n.splice(o,1),this.
totalSocketCount--,n.length===0&&delete this.sockets[t])}getName(t){return this.isSecureEndpoint(t)?ie.Agent.prototype.getName.call(this,t):super.getName(t)}createSocket(t,r,n){let o={...r,secureEndpoint:this.
isSecureEndpoint(r)},i=this.getName(o),f=this.incrementSockets(i);Promise.resolve().then(()=>this.connect(t,o)).then(l=>{if(this.decrementSockets(i,f),l instanceof L.Agent)try{return l.addRequest(t,o)}catch(y){
return n(y)}this[p].currentSocket=l,super.createSocket(t,r,n)},l=>{this.decrementSockets(i,f),n(l)})}createConnection(){let t=this[p].currentSocket;if(this[p].currentSocket=void 0,!t)throw new Error("\
No socket was returned in the `connect()` function");return t}get defaultPort(){return this[p].defaultPort??(this.protocol==="https:"?443:80)}set defaultPort(t){this[p]&&(this[p].defaultPort=t)}get protocol(){
return this[p].protocol??(this.isSecureEndpoint()?"https:":"http:")}set protocol(t){this[p]&&(this[p].protocol=t)}};u.Agent=A});var z=j(b=>{"use strict";var ce=b&&b.__importDefault||function(e){return e&&e.__esModule?e:{default:e}};Object.defineProperty(b,"__esModule",{value:!0});b.parseProxyResponse=void 0;var ue=ce(D()),C=(0,ue.
default)("https-proxy-agent:parse-proxy-response");function ae(e){return new Promise((t,r)=>{let n=0,o=[];function i(){let d=e.read();d?v(d):e.once("readable",i)}s(i,"read");function f(){e.removeListener(
"end",l),e.removeListener("error",y),e.removeListener("readable",i)}s(f,"cleanup");function l(){f(),C("onend"),r(new Error("Proxy connection ended before receiving CONNECT response"))}s(l,"onend");function y(d){
f(),C("onerror %o",d),r(d)}s(y,"onerror");function v(d){o.push(d),n+=d.length;let g=Buffer.concat(o,n),h=g.indexOf(`\r
\r
`);if(h===-1){C("have not received end of HTTP headers yet..."),i();return}let B=g.slice(0,h).toString("ascii").split(`\r
`),N=B.shift();if(!N)return e.destroy(),r(new Error("No header received from proxy CONNECT response"));let $=N.split(" "),Q=+$[1],V=$.slice(2).join(" "),O={};for(let P of B){if(!P)continue;let x=P.indexOf(
":");if(x===-1)return e.destroy(),r(new Error(`Invalid header from proxy CONNECT response: "${P}"`));let M=P.slice(0,x).toLowerCase(),q=P.slice(x+1).trimStart(),w=O[M];typeof w=="string"?O[M]=[w,q]:Array.
isArray(w)?w.push(q):O[M]=q}C("got proxy server response: %o %o",N,O),f(),t({connect:{statusCode:Q,statusText:V,headers:O},buffered:g})}s(v,"ondata"),e.on("error",y),e.on("end",l),i()})}s(ae,"parsePro\
xyResponse");b.parseProxyResponse=ae});var be=j(a=>{var fe=a&&a.__createBinding||(Object.create?(function(e,t,r,n){n===void 0&&(n=r);var o=Object.getOwnPropertyDescriptor(t,r);(!o||("get"in o?!t.__esModule:o.writable||o.configurable))&&(o=
{enumerable:!0,get:s(function(){return t[r]},"get")}),Object.defineProperty(e,n,o)}):(function(e,t,r,n){n===void 0&&(n=r),e[n]=t[r]})),le=a&&a.__setModuleDefault||(Object.create?(function(e,t){Object.
defineProperty(e,"default",{enumerable:!0,value:t})}):function(e,t){e.default=t}),W=a&&a.__importStar||function(e){if(e&&e.__esModule)return e;var t={};if(e!=null)for(var r in e)r!=="default"&&Object.
prototype.hasOwnProperty.call(e,r)&&fe(t,e,r);return le(t,e),t},G=a&&a.__importDefault||function(e){return e&&e.__esModule?e:{default:e}};Object.defineProperty(a,"__esModule",{value:!0});a.HttpsProxyAgent=
void 0;var E=W(_("net")),F=W(_("tls")),he=G(_("assert")),de=G(D()),pe=U(),_e=_("url"),ye=z(),S=(0,de.default)("https-proxy-agent"),J=s(e=>e.servername===void 0&&e.host&&!E.isIP(e.host)?{...e,servername:e.
host}:e,"setServernameFromNonIpHost"),m=class extends pe.Agent{static{s(this,"HttpsProxyAgent")}constructor(t,r){super(r),this.options={path:void 0},this.proxy=typeof t=="string"?new _e.URL(t):t,this.
proxyHeaders=r?.headers??{},S("Creating new HttpsProxyAgent instance: %o",this.proxy.href);let n=(this.proxy.hostname||this.proxy.host).replace(/^\[|\]$/g,""),o=this.proxy.port?parseInt(this.proxy.port,
10):this.proxy.protocol==="https:"?443:80;this.connectOpts={ALPNProtocols:["http/1.1"],...r?K(r,"headers"):null,host:n,port:o}}async connect(t,r){let{proxy:n}=this;if(!r.host)throw new TypeError('No "\
host" provided');let o;n.protocol==="https:"?(S("Creating `tls.Socket`: %o",this.connectOpts),o=F.connect(J(this.connectOpts))):(S("Creating `net.Socket`: %o",this.connectOpts),o=E.connect(this.connectOpts));
let i=typeof this.proxyHeaders=="function"?this.proxyHeaders():{...this.proxyHeaders},f=E.isIPv6(r.host)?`[${r.host}]`:r.host,l=`CONNECT ${f}:${r.port} HTTP/1.1\r
`;if(n.username||n.password){let h=`${decodeURIComponent(n.username)}:${decodeURIComponent(n.password)}`;i["Proxy-Authorization"]=`Basic ${Buffer.from(h).toString("base64")}`}i.Host=`${f}:${r.port}`,i["\
Proxy-Connection"]||(i["Proxy-Connection"]=this.keepAlive?"Keep-Alive":"close");for(let h of Object.keys(i))l+=`${h}: ${i[h]}\r
`;let y=(0,ye.parseProxyResponse)(o);o.write(`${l}\r
`);let{connect:v,buffered:d}=await y;if(t.emit("proxyConnect",v),this.emit("proxyConnect",v,t),v.statusCode===200)return t.once("socket",ge),r.secureEndpoint?(S("Upgrading socket connection to TLS"),F.
connect({...K(J(r),"host","path","port"),socket:o})):o;o.destroy();let g=new E.Socket({writable:!1});return g.readable=!0,t.once("socket",h=>{S("Replaying proxy buffer for failed request"),(0,he.default)(
h.listenerCount("data")>0),h.push(d),h.push(null)}),g}};m.protocols=["http","https"];a.HttpsProxyAgent=m;function ge(e){e.resume()}s(ge,"resume");function K(e,...t){let r={},n;for(n in e)t.includes(n)||
(r[n]=e[n]);return r}s(K,"omit")});export default be();
