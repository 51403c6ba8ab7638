// A bus master whose phases are set at run time, for playing vectors through Verilated RTL.
//
// A request lasts length_i clocks, and the next is taken after the clock in which last_o is high.
// Each window runs from the edge with one count, from 0, to the edge with another. Outside their
// window the address pins have the opposite levels.
module phase_master (
    input logic clk_i,

    input  logic [31:0] length_i,
    input  logic [31:0] addr_from_i,
    input  logic [31:0] addr_to_i,
    input  logic [31:0] strobe_from_i,
    input  logic [31:0] strobe_to_i,
    input  logic [31:0] enable_from_i,
    input  logic [31:0] enable_to_i,
    input  logic [31:0] data_from_i,
    input  logic [31:0] data_to_i,
    input  logic [31:0] sample_at_i,
    input  logic        read_i,
    input  logic [ 3:0] addr_i,
    input  logic [ 7:0] wdata_i,
    input  logic [ 1:0] side_i,
    output logic        last_o,
    output logic        sampling_o,  // The next edge takes db_i.
    output logic [ 7:0] rdata_o,

    output logic [3:0] addr_o,  // CS2, CS1, R/W and RS, which is the opposite of C/D.
    output logic       e_o,
    output logic       ce_no,
    output logic       rd_no,
    output logic       wr_no,
    output logic [1:0] side_o,  // FS and /RST.
    output logic [7:0] db_o,
    output logic       db_oe_o,
    input  logic [7:0] db_i
);
  logic [31:0] count_q = 0;

  function automatic logic between(logic [31:0] from, logic [31:0] to);
    return count_q >= from && count_q < to;
  endfunction

  assign last_o = count_q == length_i - 1;
  assign sampling_o = count_q == sample_at_i;

  always_ff @(posedge clk_i) begin
    count_q <= last_o ? 0 : count_q + 1;
    addr_o  <= between(addr_from_i, addr_to_i) ? addr_i : ~addr_i;
    e_o     <= between(strobe_from_i, strobe_to_i);
    ce_no   <= !between(enable_from_i, enable_to_i);
    rd_no   <= !(between(strobe_from_i, strobe_to_i) && read_i);
    wr_no   <= !(between(strobe_from_i, strobe_to_i) && !read_i);
    side_o  <= side_i;
    db_o    <= wdata_i;
    db_oe_o <= between(data_from_i, data_to_i);
    if (sampling_o) rdata_o <= db_i;
  end
endmodule
