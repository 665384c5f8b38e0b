Third-party notices
===================

Reline is shipped with the work of others, unchanged, each under its own licence.

Java libraries, in lib/
-----------------------
The licence is the one that each library declares. Many jars carry its text and their own notices in META-INF.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId} ${library.version}
    ${entry.getValue()?join("; ")}
<#if library.url??>
    ${library.url}
</#if>
</#list>

Native libraries, in native/
----------------------------
They are Google's build of OR-Tools (Apache-2.0, https://github.com/google/or-tools), which includes:

Abseil                             Apache-2.0      https://github.com/abseil/abseil-cpp
SCIP and SoPlex                    Apache-2.0      https://github.com/scipopt
Cbc, Cgl, Clp, Osi and CoinUtils   EPL-2.0         https://github.com/coin-or
HiGHS                              MIT             https://github.com/ERGO-Code/HiGHS
Protocol Buffers                   BSD-3-Clause    https://github.com/protocolbuffers/protobuf
utf8_range                         MIT             https://github.com/protocolbuffers/utf8_range
RE2                                BSD-3-Clause    https://github.com/google/re2
Eigen                              MPL-2.0         https://gitlab.com/libeigen/eigen
Boost                              BSL-1.0         https://www.boost.org
zlib                               Zlib            https://zlib.net
bzip2                              bzip2-1.0.6     https://sourceware.org/bzip2

The source code of each is at its address.

The Java runtime, in runtime/ where the archive has one
-------------------------------------------------------
It is linked from OpenJDK (GPL-2.0 with the Classpath Exception, https://openjdk.org). runtime/release names the version,
and runtime/legal holds the licences.
