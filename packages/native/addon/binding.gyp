{
  "targets": [
    {
      "target_name": "ndkit",
      "sources": ["binding.cc", "cast.cc", "copy.cc", "elementwise.cc", "network.cc", "offsets.cc", "pick.cc", "reduce.cc", "select.cc", "shuffle.cc", "sort.cc", "transpose.cc"],
      "defines": ["NAPI_VERSION=8"],
      "cflags_cc": ["-std=c++17", "-O3", "-fvisibility=hidden", "-fno-strict-aliasing", "-ffp-contract=off", "-fno-trapping-math", "-fno-math-errno"],
      "ldflags": ["-s"],
      "xcode_settings": {
        "CLANG_CXX_LANGUAGE_STANDARD": "c++17",
        "OTHER_CPLUSPLUSFLAGS": ["-O3", "-fno-strict-aliasing", "-ffp-contract=off"]
      }
    }
  ]
}
