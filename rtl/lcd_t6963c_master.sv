// Bus master for T6963C displays such as the JHD728. See docs/masters.md.
//
// After reset it resets the display and lays out its RAM, which leaves it off with the RAM unknown.
// Then it takes one request at a time, and reads the status before each. It enters and leaves auto
// mode by itself, around the requests that have req_stream_i set.
module lcd_t6963c_master #(
    parameter int ClockHz     = 50_000_000,
    parameter int OscHz       = 400_000,     // The slowest crystal. Only the reset depends on it.
    parameter int MarginNs    = 0,           // Added to each bus window, for skew and slow edges.
    parameter int Columns     = 30,          // Bytes in a line: 240 dots are 30 at 8x8, 40 at 6x8.
    parameter int TextHome    = 'h0000,
    parameter int GraphicHome = 'h0400
) (
    input logic clk_i,
    input logic rst_ni,

    input  logic       req_valid_i,
    output logic       req_ready_o,
    input  logic       req_read_i,
    input  logic       req_cmd_i,     // 1: a command, or the status. 0: an operand, or data.
    input  logic       req_stream_i,  // The data is RAM at the address pointer, which steps.
    input  logic [7:0] req_byte_i,
    output logic       rsp_valid_o,   // High for one clock for each read.
    output logic [7:0] rsp_byte_o,

    output logic       lcd_rst_no,
    output logic       lcd_ce_no,
    output logic       lcd_rd_no,
    output logic       lcd_wr_no,
    output logic       lcd_cd_o,
    output logic [7:0] lcd_db_o,
    output logic       lcd_db_oe_o,
    input  logic [7:0] lcd_db_i
);
  `include "lcd_clocks.svh"

  // T6963C sheet, page 31. tCDS runs to the strobe's end. The write pulse also covers tDS (80 ns).
  localparam int AddrSetup = window_ns(100);  // tCDS
  localparam int AddrHold = window_ns(10);  // tCDH
  localparam int WritePulse = window_ns(80);  // tWR
  localparam int ReadPulse = window_ns(150);  // tACC
  localparam int DataHold = window_ns(40);  // tDH
  localparam int Turnaround = window_ns(50);  // tOH, at most

  // Page 5.
  localparam int Reset = clocks(5, OscHz);

  // Page 11.
  localparam logic [7:0] SetTextHome = 8'h40;
  localparam logic [7:0] SetTextArea = 8'h41;
  localparam logic [7:0] SetGraphicHome = 8'h42;
  localparam logic [7:0] SetGraphicArea = 8'h43;
  localparam logic [7:0] OrMode = 8'h80;  // With characters from ROM.
  localparam logic [7:0] AutoWrite = 8'hB0;
  localparam logic [7:0] AutoRead = 8'hB1;
  localparam logic [7:0] AutoReset = 8'hB2;

  localparam logic [3:0] StepHost = 4'd13;

  // {is a command, byte}
  function automatic logic [8:0] init_write(input logic [3:0] step);
    case (step)
      4'd0: init_write = {1'b0, 8'(TextHome)};
      4'd1: init_write = {1'b0, 8'(TextHome >> 8)};
      4'd2: init_write = {1'b1, SetTextHome};
      4'd3, 4'd9: init_write = {1'b0, 8'(Columns)};
      4'd4, 4'd10: init_write = {1'b0, 8'h00};
      4'd5: init_write = {1'b1, SetTextArea};
      4'd6: init_write = {1'b0, 8'(GraphicHome)};
      4'd7: init_write = {1'b0, 8'(GraphicHome >> 8)};
      4'd8: init_write = {1'b1, SetGraphicHome};
      4'd11: init_write = {1'b1, SetGraphicArea};
      default: init_write = {1'b1, OrMode};
    endcase
  endfunction

  typedef enum logic [1:0] {
    Idle,
    Polling,
    Transfer
  } state_e;

  state_e state_q;
  logic [3:0] step_q;
  logic read_q, cmd_q, stream_q;
  logic [7:0] byte_q;
  logic auto_q, auto_read_q;  // The display's mode.

  logic initialised, polling, transferring, done, chip_ready, reset_done;
  assign initialised = step_q == StepHost;
  assign polling = state_q == Polling;
  assign transferring = state_q == Transfer;
  // Page 9: STA0 and STA1 together, but STA2 in auto read and STA3 in auto write.
  assign chip_ready = !auto_q ? &rsp_byte_o[1:0] : auto_read_q ? rsp_byte_o[2] : rsp_byte_o[3];

  // A request that does not suit the display's mode waits while the mode is changed.
  logic switching;
  logic [7:0] mode_command;
  assign switching = auto_q ? !stream_q || auto_read_q != read_q : stream_q;
  assign mode_command = auto_q ? AutoReset : read_q ? AutoRead : AutoWrite;

  // The host's own B0 and B1 count too, or the master would poll the wrong bit for ever.
  logic host_enters_auto;
  assign host_enters_auto = cmd_q && !read_q && byte_q[7:1] == AutoWrite[7:1];

  assign req_ready_o = state_q == Idle && initialised;
  assign rsp_valid_o = transferring && done && read_q && !switching;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= Idle;
      step_q <= '0;
      auto_q <= 1'b0;
      auto_read_q <= 1'b0;
      lcd_rst_no <= 1'b0;
    end else begin
      lcd_rst_no <= reset_done;
      case (state_q)
        Idle: if (initialised ? req_valid_i : lcd_rst_no) state_q <= Polling;
        Polling: if (done && chip_ready) state_q <= Transfer;
        default: begin
          if (done && switching) begin
            state_q <= Polling;
            auto_q <= !auto_q;
            auto_read_q <= read_q;
          end else if (done) begin
            state_q <= Idle;
            if (!initialised) step_q <= step_q + 1'b1;
            if (host_enters_auto) {auto_q, auto_read_q} <= {1'b1, byte_q[0]};
          end
        end
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    if (state_q == Idle) begin
      read_q <= initialised && req_read_i;
      stream_q <= initialised && req_stream_i && !req_cmd_i;
      {cmd_q, byte_q} <= initialised ? {req_cmd_i, req_byte_i} : init_write(step_q);
    end
  end

  logic unused_near;
  lcd_timer #(
      .AfterReset(Reset)
  ) u_timer (
      .clk_i,
      .rst_ni,
      .load_i(1'b0),
      .clocks_i(32'd0),
      .near_o(unused_near),
      .expired_o(reset_done)
  );

  // `reading` holds still around the strobe, so these gates do not glitch.
  logic strobe, reading;
  assign lcd_ce_no = !strobe;
  assign lcd_rd_no = !(strobe && reading);
  assign lcd_wr_no = !(strobe && !reading);

  lcd_bus_cycle #(
      .AddrWidth(1),
      .Setup(larger(AddrSetup - WritePulse, 1)),
      .WritePulse(WritePulse),
      .ReadPulse(ReadPulse),
      .AddrHold(AddrHold),
      .DataHold(DataHold),
      .Recovery(Turnaround)
  ) u_bus (
      .clk_i,
      .rst_ni,
      .req_i(polling || transferring),
      .read_i(polling || (read_q && !switching)),
      .addr_i(polling || switching || cmd_q),
      .wdata_i(switching ? mode_command : byte_q),
      .done_o(done),
      .rdata_o(rsp_byte_o),
      .strobe_o(strobe),
      .read_o(reading),
      .addr_o(lcd_cd_o),
      .db_o(lcd_db_o),
      .db_oe_o(lcd_db_oe_o),
      .db_i(lcd_db_i)
  );
endmodule
