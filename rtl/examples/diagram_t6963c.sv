// Text over graphics on a JHD728: the display shows the timing diagram of its own write cycle, at
// one dot to the nanosecond. Both layers go out as one stream, then the display is turned on.
//
//   lcdbench sim rtl/examples/diagram_t6963c.sv -y rtl --module jhd728 --clock clk_i=50MHz
module diagram_t6963c #(
    parameter int ClockHz = 50_000_000
) (
    input logic clk_i,
    input logic rst_ni,

    output logic       lcd_rst_no,
    output logic       lcd_ce_no,
    output logic       lcd_rd_no,
    output logic       lcd_wr_no,
    output logic       lcd_cd_o,
    output logic       lcd_fs_o,
    inout  wire  [7:0] lcd_db_io
);
  localparam int Columns = 30;
  localparam int TextRows = 16;
  localparam int Latch = 172;  // Where the strobe ends.

  localparam logic [7:0] SetAddressPointer = 8'h24;
  localparam logic [7:0] XorMode = 8'h81;
  localparam logic [7:0] TextAndGraphicOn = 8'h9C;

  function automatic logic [8*Columns-1:0] text_row(input logic [3:0] row);
    case (row)
      4'd1: text_row = "      T6963C write cycle      ";
      4'd5: text_row = " C/D       tCDS 100           ";
      4'd8: text_row = " /WR         tWR 80           ";
      4'd11: text_row = " DB          tDS 80   40      ";
      4'd14: text_row = " One dot is one nanosecond.   ";
      default: text_row = {Columns{" "}};
    endcase
  endfunction

  // A bus that is valid from `first` to `last` and hatched elsewhere, around the line `middle`.
  function automatic logic bus(input int x, input int y, input int middle, input int first,
                               input int last);
    int off, depth;
    off = y > middle ? y - middle : middle - y;
    depth = x - first < last - x ? x - first : last - x;
    if (off > 8) bus = 1'b0;
    else if (off == 8) bus = depth >= 4 || depth <= -4;
    else bus = depth == off >> 1 || -depth == off >> 1 || (-depth > off >> 1 && ((x + y) & 3) == 0);
  endfunction

  // A signal that is low from `first` to `last`.
  function automatic logic low_pulse(input int x, input int y, input int middle, input int first,
                                     input int last);
    if (x == first || x == last) low_pulse = y >= middle - 8 && y <= middle + 8;
    else low_pulse = y == (x > first && x < last ? middle + 8 : middle - 8);
  endfunction

  function automatic logic dot(input int x, input int y);
    if (y < 22 || y == 127 || x == 0 || x == 239) dot = 1'b1;
    else if (x < 44 || x > 232) dot = 1'b0;
    else if (x == Latch && y > 26 && y < 106 && (y & 1) == 0) dot = 1'b1;
    else begin
      dot = bus(x, y, 43, Latch - 100, Latch + 10) || low_pulse(x, y, 67, Latch - 80, Latch) ||
          bus(x, y, 91, Latch - 80, Latch + 40);
    end
  endfunction

  typedef enum logic [2:0] {
    AddressLow,
    AddressHigh,
    SetAddress,
    Draw,
    Send,
    SetXorMode,
    TurnOn,
    Done
  } state_e;

  state_e state_q;
  logic [7:0] line_q;  // The text's rows, then the graphic's lines.
  logic [4:0] column_q;
  logic [2:0] bit_q;
  logic [7:0] dots_q, ascii, cell_byte, request;
  logic valid, ready, command, stream;

  assign valid = state_q != Draw && state_q != Done;
  assign command = state_q == SetAddress || state_q == SetXorMode || state_q == TurnOn;
  assign stream = state_q == Send;
  assign ascii = 8'(text_row(line_q[3:0]) >> {5'(Columns - 1) - column_q, 3'b000});
  // The character ROM is ASCII less 20h.
  assign cell_byte = line_q < 8'(TextRows) ? ascii - 8'h20 : dots_q;
  // XOR turns the title light on its dark bar.
  assign request = state_q == Send ? cell_byte : state_q == SetAddress ? SetAddressPointer
                 : state_q == SetXorMode ? XorMode : state_q == TurnOn ? TextAndGraphicOn : 8'h00;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= AddressLow;
      {line_q, column_q, bit_q, dots_q} <= '0;
    end else if (state_q == Draw) begin
      dots_q <= {dots_q[6:0], dot(32'({column_q, bit_q}), 32'(7'(line_q - 8'(TextRows))))};
      bit_q  <= bit_q + 1'b1;
      if (&bit_q) state_q <= Send;
    end else if (ready) begin
      case (state_q)
        AddressLow: state_q <= AddressHigh;
        AddressHigh: state_q <= SetAddress;
        SetAddress: state_q <= Draw;
        Send: begin
          state_q  <= Draw;
          column_q <= column_q + 1'b1;
          if (column_q == 5'(Columns - 1)) begin
            column_q <= '0;
            line_q   <= line_q + 1'b1;
            if (line_q == 8'(TextRows + 127)) state_q <= SetXorMode;
          end
        end
        SetXorMode: state_q <= TurnOn;
        default: state_q <= Done;
      endcase
    end
  end

  logic [7:0] db, unused_rsp_byte;
  logic db_oe, unused_rsp_valid;
  assign lcd_db_io = db_oe ? db : 8'bz;
  assign lcd_fs_o  = 1'b0;  // 8x8

  lcd_t6963c_master #(
      .ClockHz(ClockHz),
      .MarginNs(20),
      .Columns(Columns),
      .TextHome(0),
      .GraphicHome(Columns * TextRows)
  ) u_master (
      .clk_i,
      .rst_ni,
      .req_valid_i(valid),
      .req_ready_o(ready),
      .req_read_i(1'b0),
      .req_cmd_i(command),
      .req_stream_i(stream),
      .req_byte_i(request),
      .rsp_valid_o(unused_rsp_valid),
      .rsp_byte_o(unused_rsp_byte),
      .lcd_rst_no,
      .lcd_ce_no,
      .lcd_rd_no,
      .lcd_wr_no,
      .lcd_cd_o,
      .lcd_db_o(db),
      .lcd_db_oe_o(db_oe),
      .lcd_db_i(lcd_db_io)
  );
endmodule
