#include "stimulus/bus_kinds.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

/// In the order of BusKind.
const std::vector<BusKindInfo>& bus_kinds() {
  using L = BusLine;
  constexpr Direction in = Direction::input;
  constexpr Direction out = Direction::output;
  constexpr bool required = true;
  constexpr std::string_view kData = "wdata wrdata writedata data tdata din dat byte char";
  constexpr std::string_view kAddress = "address addr adr";
  constexpr std::string_view kRead = "read rd rnw !write !we";
  constexpr std::string_view kReadData = "rdata rddata readdata rspdata respdata rspbyte";
  constexpr std::string_view kReadValid = "rvalid rdvalid readvalid rspvalid respvalid";
  static const std::vector<BusKindInfo> kinds = {
      {"valid-ready",
       {},
       {{L::request, "valid", in, "valid tvalid vld", required},
        {L::ready, "ready", out, "ready tready rdy !busy !full", required},
        {L::write_data, "data", in, kData},
        {L::address, "address", in, kAddress},
        {L::read, "read", in, kRead},
        {L::read_data, "read_data", out, kReadData},
        {L::read_valid, "read_valid", out, kReadValid},
        {L::read_ready, "read_ready", in, "rready rdready readready rspready respready"}}},
      {"strobe-busy",
       {"hold"},
       {{L::request, "strobe", in, "strobe stb start go send wren we wr write valid", required},
        {L::busy, "busy", out, "busy bsy !ready !rdy !idle"},
        {L::done, "done", out, "done"},
        {L::write_data, "data", in, kData},
        {L::address, "address", in, kAddress},
        {L::read, "read", in, kRead},
        {L::read_data, "read_data", out, kReadData}}},
      {"wishbone",
       {"pipelined"},
       {{L::request, "stb", in, "stb strobe", required},
        {L::ready, "ack", out, "ack", required},
        {L::select, "cyc", in, "cyc cycle"},
        {L::write, "we", in, "we"},
        {L::address, "adr", in, kAddress},
        {L::write_data, "dat_w", in, "datw dat data wdata wdat din mosi"},
        {L::read_data, "dat_r", out, "datr dat data rdata rdat dout miso"},
        {L::lanes, "sel", in, "sel"},
        {L::busy, "stall", out, "stall"},
        {L::error, "err", out, "err"},
        {L::retry, "rty", out, "rty"}}},
      {"avalon-mm",
       {"setup", "hold", "read_wait", "write_wait", "read_latency"},
       {{L::write, "write", in, "write wr we", required},
        {L::read, "read", in, "read rd"},
        {L::select, "chipselect", in, "chipselect cs"},
        {L::address, "address", in, kAddress},
        {L::write_data, "writedata", in, "writedata wrdata wdata"},
        {L::read_data, "readdata", out, "readdata rddata rdata"},
        {L::lanes, "byteenable", in, "byteenable be"},
        {L::busy, "waitrequest", out, "waitrequest waitreq wait"},
        {L::read_valid, "readdatavalid", out, "readdatavalid rddatavalid rdvalid rvalid"},
        {L::response, "response", out, "response"},
        {L::write_response_valid, "writeresponsevalid", out, "writeresponsevalid"},
        {L::burst_count, "burstcount", in, "burstcount"},
        {L::begin_transfer, "begintransfer", in, "begintransfer"}}},
      {"axi4-lite",
       {},
       {{L::request, "awvalid", in, "awvalid", required},
        {L::ready, "awready", out, "awready", required},
        {L::address, "awaddr", in, "awaddr"},
        {L::write_valid, "wvalid", in, "wvalid", required},
        {L::write_ready, "wready", out, "wready", required},
        {L::write_data, "wdata", in, "wdata", required},
        {L::lanes, "wstrb", in, "wstrb"},
        {L::write_response_valid, "bvalid", out, "bvalid", required},
        {L::write_response_ready, "bready", in, "bready"},
        {L::response, "bresp", out, "bresp"},
        {L::read_request, "arvalid", in, "arvalid"},
        {L::read_request_ready, "arready", out, "arready"},
        {L::read_address, "araddr", in, "araddr"},
        {L::read_valid, "rvalid", out, "rvalid"},
        {L::read_ready, "rready", in, "rready"},
        {L::read_data, "rdata", out, "rdata"},
        {L::read_response, "rresp", out, "rresp"}}},
  };
  return kinds;
}

}  // namespace

const BusKindInfo& kind_info(BusKind kind) { return bus_kinds()[static_cast<std::size_t>(kind)]; }

BusKind read_bus_kind(const Toml& name) {
  std::vector<std::string> names;
  for (const BusKindInfo& info : bus_kinds()) names.push_back(info.name);
  const auto found = std::find(names.begin(), names.end(), to_lower(name.string()));
  if (found == names.end()) {
    name.reject(
        fmt::format("'{}' is no kind of bus. {}", name.string(), suggest(name.string(), names)));
  }
  return static_cast<BusKind>(found - names.begin());
}

}  // namespace lcdbench
