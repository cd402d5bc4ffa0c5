Third-party software in HFS Workbench
=====================================

The jars in lib/ are other people's work, unchanged, under the licences below. Where a jar comes with a licence text or
a notice, that is inside it, under META-INF. Each one's source is at its address.

<#list dependencyMap as entry>
<#assign project = entry.getKey()/>
${project.artifactId} ${project.version} (${project.groupId})
    ${entry.getValue()?join("; ")}
<#if project.url??>
    ${project.url}
</#if>
</#list>

Native code inside the OR-Tools jars
------------------------------------

Abseil                                  Apache-2.0     https://github.com/abseil/abseil-cpp
Boost                                   BSL-1.0        https://www.boost.org
bzip2                                   bzip2-1.0.6    https://sourceware.org/bzip2
COIN-OR Cbc, Cgl, Clp, CoinUtils, Osi   EPL-2.0        https://github.com/coin-or
Eigen                                   MPL-2.0        https://eigen.tuxfamily.org
HiGHS                                   MIT            https://github.com/ERGO-Code/HiGHS
Protocol Buffers                        BSD-3-Clause   https://github.com/protocolbuffers/protobuf
RE2                                     BSD-3-Clause   https://github.com/google/re2
SCIP, SoPlex                            Apache-2.0     https://www.scipopt.org
utf8_range                              MIT            https://github.com/protocolbuffers/utf8_range
zlib                                    Zlib           https://zlib.net
